package omni;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

@SpringBootApplication(proxyBeanMethods = false)
public class Engine {

  /** Prints the URL of the REST API, and runs until its input closes, so that it never outlives the tests. */
  public static void main(String[] arguments) throws IOException {
    var application = SpringApplication.run(Engine.class, arguments);
    var port = application.getEnvironment().getProperty("local.server.port");
    System.out.println("Listening on http://127.0.0.1:" + port + "/engine-rest");
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  @Bean
  CorsFilter loopbackPages() {
    var cors = new CorsConfiguration();
    cors.setAllowedOriginPatterns(List.of("http://127.0.0.1:[*]", "http://localhost:[*]"));
    cors.setAllowedMethods(List.of("GET", "POST", "PUT", "DELETE"));
    cors.setAllowedHeaders(List.of("Authorization", "Content-Type"));
    return new CorsFilter(request -> cors);
  }
}
