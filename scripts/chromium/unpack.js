// The package's own loader unpacks to fixed names in the shared temporary folder, and brings the
// libraries that a bare machine lacks only on AWS Lambda.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const archives = join(import.meta.dirname, 'node_modules/@sparticuz/chromium/bin');
const folder = join(archives, 'unpacked');
const executablePath = join(folder, 'chromium');
const fontConfig = join(folder, 'own-fonts.conf');

export function unpackChromium() {
  // The font configuration is written last, so an interrupted run starts again.
  if (!existsSync(fontConfig)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(executablePath, decompress('chromium.br'), { mode: 0o755 });
    for (const name of ['al2023', 'fonts', 'swiftshader']) {
      execFileSync('tar', ['-xf', '-', '-C', folder], { input: decompress(`${name}.tar.br`) });
    }
    writeFileSync(
      fontConfig,
      `<fontconfig><dir>${join(folder, 'fonts')}</dir><cachedir>${join(folder, 'cache')}</cachedir></fontconfig>`,
    );
  }
  const libraries = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean);
  return {
    executablePath,
    headless: 'shell',
    env: { FONTCONFIG_FILE: fontConfig, LD_LIBRARY_PATH: libraries.join(':') },
  };
}

function decompress(name) {
  return brotliDecompressSync(readFileSync(join(archives, name)));
}
