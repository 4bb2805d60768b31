import { statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const { env, platform, arch } = process;

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();

/** Looks on PATH, then where the macOS and Windows installers put a browser. */
function findInstalled({ commands, mac, windows }) {
  const inFolders = (folders, names) =>
    names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
  const executables = commands.map((name) => (platform === 'win32' ? `${name}.exe` : name));
  return [
    ...inFolders((env.PATH ?? '').split(delimiter), executables),
    ...inFolders(['/Applications', env.HOME && join(env.HOME, 'Applications')], mac),
    ...inFolders([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], windows),
  ].find(isFile);
}

function fromVariable(name) {
  if (!env[name]) return undefined;
  if (!isFile(env[name])) throw new Error(`${name} is set to ${env[name]}, which is not a file.`);
  return env[name];
}

async function packagedChromium() {
  if (platform !== 'linux' || arch !== 'x64') return undefined;
  // Only when it believes it is on Lambda does the package unpack the libraries that a bare machine lacks.
  env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const module = await import('@sparticuz/chromium').catch(() => undefined);
  if (!module) return undefined;
  const path = await module.default.executablePath();
  // Its fonts.conf looks in /tmp wherever the fonts were unpacked, and with no font a page crashes.
  const fonts = join(tmpdir(), 'fonts');
  env.FONTCONFIG_FILE = join(fonts, 'omni-fonts.conf');
  writeFileSync(
    env.FONTCONFIG_FILE,
    `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}</cachedir></fontconfig>`,
  );
  return path;
}

/** Launch options for Chrome, in the form that both Puppeteer and Playwright take. */
export async function chromeOptions() {
  const executablePath =
    fromVariable('CHROME_PATH') ??
    findInstalled({
      commands: ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'],
      mac: ['Google Chrome.app/Contents/MacOS/Google Chrome', 'Chromium.app/Contents/MacOS/Chromium'],
      windows: ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    }) ??
    (await packagedChromium());
  if (!executablePath) {
    throw new Error(
      'The tests need Chrome or Chromium. Install it (https://www.google.com/chrome/, or "apt install ' +
        'chromium"), or set CHROME_PATH to its executable.',
    );
  }
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-domain-reliability',
    '--disable-sync',
    '--no-pings',
    // Chrome refuses to start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  return { executablePath, args };
}

/** Launch options for Firefox, for Puppeteer. */
export function firefoxOptions() {
  const executablePath =
    fromVariable('FIREFOX_PATH') ??
    findInstalled({
      commands: ['firefox-esr', 'firefox'],
      mac: ['Firefox.app/Contents/MacOS/firefox'],
      windows: ['Mozilla Firefox/firefox.exe'],
    });
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH to its executable.');
  return { browser: 'firefox', executablePath, args: [] };
}
