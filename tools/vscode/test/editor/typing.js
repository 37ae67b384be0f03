// Uses the installed extension as a person would, with no setting of its own. The tests build on each other.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { after, afterEach, before, test: independentTest } = require('node:test');
const { openEditor } = require('./code-server');

const HEADER = `package shop;

import static dev.jsx4j.Elements.each;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import java.util.List;

`;

const BASKET = `public record Basket(String owner, List<String> items) implements Component<Html> {
    @Override
    public Element<Html> render() {
        return (
            <section class="basket" hidden={items.isEmpty()}>
                <h2>The basket of {owner}</h2>
                Pay at the counter
                <ul>
                    {each(items, item -> (
                        <li>{item.strip()}</li>
                    ))}
                </ul>
                <Badge label="new" />
            </section>
        );
    }
}
`;

const FILES = {
  'shop/Basket.jvx': HEADER,
  'shop/Badge.jvx': `${HEADER}public record Badge(String label) implements Component<Html> {
    public Element<Html> render() { return <b>{label}</b>; }
}
`,
  'shop/Broken.jvx': `${HEADER}class Broken { Object page = <dvi/>; }\n`,
};

let editor;
let page;

before(async () => {
  editor = await openEditor(FILES);
  page = editor.page;
  await page.locator('.explorer-item', { hasText: 'shop' }).click();
  await page.locator('.explorer-item', { hasText: 'Basket.jvx' }).dblclick();
  await page.locator('.view-line', { hasText: 'package' }).waitFor();
});
afterEach((t) => editor.screenshot(t.name.replace(/\W+/g, '-')));
after(() => editor?.close());

/** After a failure the later tests could only wait in vain, so they are skipped. */
let hasFailed = false;
const test = (name, body) =>
  independentTest(name, async (t) => {
    if (hasFailed) {
      return t.skip('an earlier test failed');
    }
    hasFailed = true;
    await body();
    hasFailed = false;
  });

const press = async (...keys) => {
  for (const key of keys) {
    await page.keyboard.press(key);
  }
};
const type = (text) => page.keyboard.type(text, { delay: 25 });
const read = (name) => fs.readFileSync(path.join(editor.folder, name), 'utf8');

/** Long enough for a list of offers to open, and for a closing tag to be added. */
const hesitate = () => page.waitForTimeout(700);

async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ; await page.waitForTimeout(300)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
    }
  }
}

const assertBuffer = (expected) =>
  eventually(async () => {
    await press('Control+s');
    assert.equal(read('shop/Basket.jvx'), HEADER + expected);
  });

async function goTo(text, offset = 0) {
  const before = (HEADER + BASKET).slice(0, (HEADER + BASKET).indexOf(text) + offset).split('\n');
  await press('Control+g');
  await page.locator('.quick-input-widget input').waitFor();
  await type(`${before.length}:${before.at(-1).length + 1}`);
  await press('Enter');
}

test('an error shows in a template that is not open', async () => {
  await press('Control+Shift+m');
  await page.locator('.markers-panel', { hasText: "Did you mean 'div'?" }).waitFor();
  await page.locator('.view-line', { hasText: 'package' }).click();
});

test('a component that is typed key by key is what was typed', async () => {
  await press('Control+End');
  // The editor indents, and closes a bracket that ends a line. The caret steps over such a closing line.
  const lines = BASKET.trimEnd().split('\n').map((line) => line.trim());
  for (const [index, line] of lines.entries()) {
    if (/^(<\/|[)}])/.test(line)) {
      await press('ArrowDown', 'End');
      await type(line === ');' ? ';' : '');
    } else {
      await press(...(index > 0 ? ['Enter'] : []));
      await hesitate();
      await type(line);
      await (/^<(section|ul)/.test(line) ? page.locator('.view-line', { hasText: `</${/\w+/.exec(line)}>` }).waitFor() : hesitate());
    }
  }
  await press('Enter');
  await assertBuffer(BASKET);
});

test('a closing tag that is typed as well stands once', async () => {
  await goTo('Pay at');
  await type('<em>');
  await page.locator('.view-line', { hasText: '<em></em>' }).waitFor();
  await type('Now</em>');
  await assertBuffer(BASKET.replace('Pay', '<em>Now</em>Pay'));
});

test('both ends of a tag change together', async () => {
  await goTo('Pay at', '<em'.length);
  await page.locator('.linked-editing-decoration').first().waitFor();
  await type('x');
  await assertBuffer(BASKET.replace('Pay', '<emx>Now</emx>Pay'));
  await goTo('Pay at');
  await press(...Array('<emx>Now</emx>'.length).fill('Shift+ArrowRight'), 'Delete');
  await assertBuffer(BASKET);
});

test('a comment is written as its place needs it', async () => {
  for (const [line, commented] of [
    ['<h2>The basket of {owner}</h2>', '{/* <h2>The basket of {owner}</h2> */}'],
    ['Pay at the counter', '{/* Pay at the counter */}'],
    ['<li>{item.strip()}</li>', '// <li>{item.strip()}</li>'],
    ['@Override', '// @Override'],
  ]) {
    await goTo(line);
    await press('Control+/');
    await assertBuffer(BASKET.replace(line, commented));
    await press('Control+/');
    await assertBuffer(BASKET);
  }
});

test('an offer is accepted with Tab', async () => {
  await goTo('<ul>', '<ul'.length);
  await type(' tabi');
  await page.locator('.suggest-widget .focused', { hasText: 'tabindex' }).waitFor();
  await editor.screenshot('offers');
  await press('Tab');
  await type('0');
  await assertBuffer(BASKET.replace('<ul>', '<ul tabindex="0">'));
});

test('a document is formatted', async () => {
  await goTo('<ul>', '<ul'.length);
  await press(...Array(' tabindex="0"'.length).fill('Shift+ArrowRight'));
  await type('   ');
  await press('Escape', 'Control+Shift+i');
  await assertBuffer(BASKET);
});

test('a component is renamed with its file', async () => {
  await goTo('<Badge', 2);
  await press('F2');
  await page.locator('.rename-input:focus').waitFor();
  await type('Chip');
  await press('Enter');
  await eventually(() => {
    assert.match(read('shop/Chip.jvx'), /record Chip\(/);
    assert.equal(read('shop/Basket.jvx'), HEADER + BASKET.replace('<Badge', '<Chip'));
  });
});
