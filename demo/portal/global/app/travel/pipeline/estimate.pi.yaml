# The mapping of the trip form: its data comes in as the body, and goes back filled in.
pipeline:
  - function.run:
      name: travel:route:estimate
      args: ${body}
  - body.set:
      value: ${body.value}
