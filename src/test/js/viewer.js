// Drives the page in headless Chromium, from an empty folder with relevo on the path. It leaves screenshots there.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';

const executablePath =
  process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({
  executablePath,
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-background-networking'],
});
const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
page.setDefaultTimeout(90_000);
const errors = [];
page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
page.on('pageerror', (error) => errors.push(error.message));

const relevo = (...args) => execFileSync('relevo', ['-q', ...args], { encoding: 'utf8', maxBuffer: 1 << 28 });
const waitFor = (id, text) => page.locator(id, { hasText: text }).waitFor();

async function serving(args, steps) {
  const server = spawn('relevo', [...args, '--no-open'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    await page.goto(String((await once(server.stdout, 'data'))[0]).trim());
    await steps();
    await page.goto('about:blank');
  } finally {
    server.kill();
  }
}

/** What a canvas shows: a hash of it, and its shares of green and blue pixels. */
function drawn(id) {
  return page.evaluate(async (selector) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const context = new OffscreenCanvas(200, 200).getContext('2d');
    context.drawImage(document.querySelector(selector), 0, 0, 200, 200);
    const { data } = context.getImageData(0, 0, 200, 200);
    const found = { hash: 0, green: 0, blue: 0 };
    for (let i = 0; i < data.length; i += 4) {
      found.hash = (found.hash * 31 + data[i]) | 0;
      found.green += (data[i + 1] > data[i] && data[i + 1] > data[i + 2] + 15) / 40_000;
      found.blue += (data[i + 2] > data[i] + 60) / 40_000;
    }
    return found;
  }, id);
}

async function changes(id, action) {
  const before = await drawn(id);
  await action();
  assert.notEqual((await drawn(id)).hash, before.hash, String(action));
}

async function screenshots(name) {
  await page.screenshot({ path: `${name}.png` });
  await page.setViewportSize({ width: 400, height: 760 });
  await page.screenshot({ path: `${name}-narrow.png` });
  await page.setViewportSize({ width: 1280, height: 760 });
}

async function tuning() {
  await waitFor('#status', 'ready: 512');
  const { green, blue } = await drawn('#stage');
  assert.ok(green > 0.04 && blue > 0.1, `land and sea are drawn: ${green}, ${blue}`);
  await screenshots('terrain');
  await changes('#stage', () => page.locator('#stage').press('ArrowLeft'));
  await waitFor('#readout', 'height');
  await changes('#stage', () => page.selectOption('#shading', 'wireframe'));
  await page.screenshot({ path: 'wireframe.png' });
  await changes('#stage', () => page.selectOption('#shading', 'flat'));

  await page.fill('#key-size', '300');
  await page.locator('#key-size').press('Enter');
  await page.fill('#key-cutoff', '0.4');
  await page.locator('#key-cutoff').press('Enter');
  await waitFor('#status', 'ready: 300');
  await page.reload();
  await waitFor('#status', 'ready: 300');
  const saving = page.waitForEvent('download');
  await page.locator('#download').press('Enter');
  await (await saving).saveAs('downloaded.spec');
  assert.equal(
    relevo('downloaded.spec', '-o', '-', '--format', 'txt'),
    relevo('land.spec', '--size', '300', '--set', 'cutoff=0.4', '-o', '-', '--format', 'txt'),
  );

  await page.selectOption('#view', 'temperature');
  await waitFor('#legend', /\d/);
  await screenshots('layer');
  const fitted = (await page.locator('#flat').boundingBox()).height;
  await page.locator('#flat').press('+');
  assert.ok((await page.locator('#flat').boundingBox()).height > fitted);
  await page.fill('#key-rivers', 'many');
  await page.locator('#key-rivers').press('Enter');
  await page.locator('#key-rivers[aria-invalid=true]').waitFor();
  await page.selectOption('#view', 'biome');
  writeFileSync('land.spec', 'size 90\nbiomes <b>&x\nbiome.<b>&x.height 0 1\n');
  await waitFor('#status', 'ready: 90');
  await waitFor('#legend', '<b>&x');
  const good = await drawn('#flat');
  writeFileSync('land.spec', 'cutof 0.4\n');
  await waitFor('#problem', "did you mean 'cutoff'");
  assert.deepEqual(await drawn('#flat'), good);
}

async function travelling() {
  await waitFor('#status', 'ready');
  await screenshots('world');
  const start = await page.textContent('#position');
  const tile = page.waitForResponse('**/api/tile');
  await changes('#stage', async () => {
    for (let i = 0; i < 18; i++) await page.locator('#stage').press('a');
    await tile;
  });
  assert.notEqual(await page.textContent('#position'), start);
  await changes('#stage', () => page.selectOption('#gait', 'walk'));
  await page.screenshot({ path: 'walk.png' });

  const [x, y] = (await page.textContent('#position')).match(/\d+/g).map(Number);
  await page.click('#keep-place');
  await page.waitForFunction(() => document.querySelector('#key-window').value !== 'none');
  const [left, top] = (await page.inputValue('#key-window')).split(' ').map(Number);
  assert.ok(Math.hypot(left + 512 - x, top + 512 - y) < 2);
  await page.selectOption('#preset', 'sideview');
  await waitFor('#status', 'ready: 640');
  await page.selectOption('#preset', 'blob-island');
  await waitFor('#status', 'ready: 1024');
  assert.equal(await page.inputValue('#view'), '3D');
}

async function stepping() {
  await waitFor('#status', 'step 0 of');
  await changes('#flat', () => page.keyboard.press('Enter'));
  await waitFor('#status', 'step 51 of');
  assert.equal((await page.locator('#flat').boundingBox()).width, 3 * 300);
  for (let i = 0; i < 40; i++) await page.keyboard.press('Enter');
  await screenshots('sideview');
}

try {
  writeFileSync('land.spec', 'preset continent\nseed 5\nsize 512\n');
  await serving(['view', 'land.spec'], tuning);
  await serving(['view', '--preset', 'world'], travelling);
  await serving(['sideview', '-c', '300', '-l', '120', '-M', '-Z', '3', '-D', '-50'], stepping);
  relevo('--preset', 'island', '--size', '200', '-o', 'island.html');
  await page.goto(`file://${process.cwd()}/island.html`);
  await waitFor('#status', 'ready');
  assert.ok((await drawn('#stage')).green > 0.03);
  await page.screenshot({ path: 'standalone.png' });
} finally {
  await browser.close();
  assert.deepEqual(errors, []);
}
