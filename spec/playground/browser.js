// npm run test:browser: the playground in real Chromium, served as `npm run playground` serves it.
// CHROMIUM names the browser if it is not /usr/bin/chromium. Expected digits are from mpmath.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, afterEach, before, beforeEach, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

let server, address, browser, page, problems;

before(async () => {
  const script = fileURLToPath(new URL('../../playground/serve.js', import.meta.url));
  server = spawn(process.execPath, [script], { env: { ...process.env, PORT: '0' } });
  [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM || '/usr/bin/chromium' });
});

after(async () => {
  server.kill();
  await browser?.close();
});

beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(address);
  await settled();
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(problems, []);
});

const settled = () => page.waitForSelector('#result[aria-busy=false]', { state: 'attached' });
const text = (id) => page.textContent(`#${id}`);

async function submit(fields) {
  for (const [id, value] of Object.entries(fields)) await page.fill(`#${id}`, value);
  await page.keyboard.press('Enter');
}

async function enter(fields) {
  await submit(fields);
  await settled();
}

test('shows digits in groups, and copies them plain', async () => {
  assert.match(await text('digits'), /^262 537 412 640 768 743\.99999 99999 99250 07259 /);
  await enter({ expression: '1000*pi - 2i', count: '7' });
  assert.equal(await text('digits'), '3 141.59265 36 - 2.00000 00i');
  await page.click('#copy');
  assert.equal(await page.evaluate('navigator.clipboard.readText()'), '3141.5926536 - 2.0000000i');
});

test('counts significant digits in the chosen mode', async () => {
  await page.selectOption('#unit', 'digits');
  await page.selectOption('#mode', 'FLOOR');
  await enter({ expression: '1000!', count: '5' });
  assert.equal(await text('digits'), '4.0238e+2567');
});

test('shortens a long result, and still copies all of it', async () => {
  await enter({ expression: '2/3', count: '200000' });
  assert.match(await text('digits'), /gives them all.*\n[6 ]+7$/);
  await page.click('#copy');
  assert.equal(await page.evaluate('navigator.clipboard.readText()'), `0.${'6'.repeat(199_999)}7`);
});

test('marks the spot of an error, and keeps text as text', async () => {
  await enter({ expression: '1 + <b>2</b>' });
  assert.equal(await text('error'), 'Error: expected a value, found "<"');
  assert.equal(await text('digits'), '1 + <b>2</b>');
  assert.deepEqual(await page.locator('#digits *').allTextContents(), ['<']);
  assert.ok(await page.isDisabled('#copy'));
  await enter({ expression: '1', count: '-1' });
  assert.match(await text('error'), /^Show: decimals must be an integer from 0/);
});

test('gives the magnitude of a value that rounds to zero', async () => {
  await enter({ expression: 'exp(-1000)' });
  assert.match(await text('notes'), /about 5\.08e-435/);
});

test('plots an expression in x over the range', async () => {
  await enter({ expression: 'x^2' });
  await enter({ from: '0', to: 'sqrt(4)' });
  assert.equal(await page.getAttribute('#plot', 'aria-label'), 'Plot of x^2 from 0 to 2');
  const ys = [...(await page.getAttribute('path.real', 'd')).matchAll(/ (-?[\d.]+)/g)].map(([, y]) => Number(y));
  const rise = (y) => (ys[0] - y) / (ys[0] - ys.at(-1));
  assert.ok(ys[0] > ys.at(-1) && ys.every((y, k) => Math.abs(rise(y) - (k / (ys.length - 1)) ** 2) < 0.002));
  await enter({ to: '-1' });
  assert.match(await text('error'), /range must be real and rising/);
});

test('breaks a curve at poles and jumps, and draws an imaginary part', async () => {
  const pieces = async () => (await page.getAttribute('path.real', 'd')).split('M').length - 1;
  await enter({ expression: 'tan(x)' });
  assert.equal(await pieces(), 7);
  await enter({ expression: 'floor(x/8)' });
  assert.equal(await pieces(), 4);
  assert.equal(await page.locator('path.imaginary').count(), 0);
  await enter({ expression: 'sqrt(x)' });
  assert.equal(await page.locator('path.imaginary').count(), 1);
});

for (const [name, stop] of Object.entries({
  'the button': () => page.click('#stop'),
  Escape: () => page.keyboard.press('Escape'),
})) {
  test(`${name} stops a long calculation, and the next one works`, async () => {
    await submit({ expression: 'sin(eulerGamma)', count: '5000000' });
    await page.getByText('Working…').waitFor();
    await stop();
    assert.match(await text('status'), /^Stopped after/);
    await enter({ expression: '1/8', count: '3' });
    assert.equal(await text('digits'), '0.125');
  });
}

test('works by keyboard alone', async () => {
  for (const key of ['Control+A', 'e', 'Tab', '4', 'Enter']) await page.keyboard.press(key);
  await settled();
  assert.equal(await text('digits'), '2.7183');
});

test('every example works on a phone, without scrolling sideways', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  const examples = await page.locator('#examples button').all();
  assert.ok(examples.length > 0);
  for (const example of examples) {
    await example.click();
    await settled();
    assert.equal(await page.inputValue('#expression'), await example.textContent());
    assert.equal(await text('error'), '');
    assert.ok((await page.isVisible('#digits')) !== (await page.isVisible('#plot')));
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
  }
});

test('serves nothing but the page and the bundle', async () => {
  assert.match(address, /^http:\/\/127\.0\.0\.1:/);
  for (const path of ['package.json', 'eslint.config.js', 'dist/..%2feslint.config.js', 'playground/missing.js']) {
    assert.equal((await fetch(address + path)).status, 404);
  }
});
