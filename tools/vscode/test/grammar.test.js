const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { before, test } = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const [declared] = require('../package.json').contributes.grammars;
const files = {
  [declared.scopeName]: path.join(__dirname, '..', declared.path),
  'source.java': require.resolve('tm-grammars/grammars/java.json'),
};
let jvx;
let java;

before(async () => {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => JSON.parse(fs.readFileSync(files[scope], 'utf8')),
  });
  jvx = await registry.loadGrammar('source.jvx');
  java = await registry.loadGrammar('source.java');
});

/** Returns each token that is not blank, with its scopes below the file's own. */
function tokens(grammar, source) {
  let state = textmate.INITIAL;
  return source.split('\n').flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens
      .map((token) => ({ text: line.slice(token.startIndex, token.endIndex).trim(), scopes: token.scopes.slice(1) }))
      .filter((token) => token.text !== '');
  });
}

const AFTER = 'int after() { return 1; }';
const inClass = (members) => `record Page(int a) implements Component<Memo> {\n${members}\n${AFTER}\n}`;
const inMethod = (statements) => inClass(`Object f() {\n${statements}\n}`);

/** Returns the texts whose innermost scope starts so, having checked that the Java after the markup is unharmed. */
function scoped(scope, source) {
  const found = tokens(jvx, source);
  assert.deepEqual(found.slice(-9), tokens(java, inClass('')).slice(-9));
  return found.filter((token) => token.scopes.at(-1)?.startsWith(scope)).map((token) => token.text);
}

for (const statement of [
  'return <rule/>;',
  'return (<rule/>);',
  'return (\n  <rule/>\n);',
  'var x = <rule/>;',
  'Element<Memo> x =\n  <rule />;',
  'f(1, <rule/>);',
  'new Page(<rule/>);',
  'f(x -><rule/>);',
  'return a < 1 ? <rule/> : null;',
  'return a > 1 ? null\n: <rule/>;',
  'return switch (a) { default: yield <rule/>; };',
  'Object[] all = {<rule/>};',
]) {
  test(`markup starts in ${JSON.stringify(statement)}`, () => {
    assert.deepEqual(scoped('entity.name.tag', inMethod(statement)), ['rule']);
  });
}

test('Java with angle brackets is coloured as Java is', () => {
  const source = inClass(`
    <T> void f(List<? extends T> list) { boolean b = a < c && d > e || a <c; Page::<T>g; this.<T>g(); }
    <Key extends Number, V> Map<Key, V> g() { return new HashMap<>(); }
    <Item> List<Item> h() { int yield = 1; return yield < 2 ? "= <b>" : '<'; } // return <b>
    /* x = <b> */
    class Inner { <T> Inner(T t) {} }
    String s = """
        <b>""";`);
  assert.deepEqual(tokens(jvx, source), tokens(java, source));
});

test('host tags and components differ', () => {
  const source = inMethod('return <>\n<Card><my-tag/><Cards.Small/><ui.Box/><Table<List<T>> a></Table></Card>\n</>;');
  assert.deepEqual(scoped('entity.name.tag', source), ['my-tag']);
  assert.deepEqual(scoped('support.class', source), ['Card', 'Cards.Small', 'ui.Box', 'Table', 'Table', 'Card']);
});

test('a component may start a line or a hole', () => {
  const source = inMethod('return\n<Card>\n{<B>x</B>}\n</Card>;');
  assert.deepEqual(scoped('support.class', source), ['Card', 'B', 'B', 'Card']);
});

test('attributes have names, strings, holes, spreads and comments', () => {
  const source = inMethod(`return <para @on.read="a > b" x-a='= <b>' quiet /* no */\n n={a > 1} {...rest}/>;`);
  assert.deepEqual(scoped('entity.other.attribute-name', source), ['@on.read', 'x-a', 'quiet', 'n']);
  assert.deepEqual(scoped('string', source), ['"', 'a > b', '"', "'", '= <b>', "'"]);
  assert.deepEqual(scoped('keyword.operator.spread', source), ['...']);
  assert.deepEqual(scoped('comment', source), ['no']);
});

test('a waiver stands out from the attributes', () => {
  const source = inMethod('return <para jsx4j:allow="invalid-value" jsx4j:other/>;');
  assert.deepEqual(scoped('keyword.other.allow', source), ['jsx4j:allow']);
});

test('text is not Java', () => {
  const source = inMethod(`return <para>It's "new" class: //a.b/* &amp; (<bold>if</bold>)</para>;`);
  assert.deepEqual(scoped('meta.content', source), [`It's "new" class: //a.b/*`, '(', 'if', ')']);
  assert.deepEqual(scoped('constant.character.entity', source), ['&amp;']);
});

test('holes hold Java, which may hold markup', () => {
  const source = inMethod(`return <list>{/* } */}{each(users, user -> {
    return <item>{user.name("}")} {new Date()}</item>;
  })}</list>;`);
  assert.deepEqual(scoped('entity.name.function', source), ['f', 'each', 'name', 'Date', 'after']);
  assert.deepEqual(scoped('entity.name.tag', source), ['list', 'item', 'item', 'list']);
});

test('a hole that is not closed yet ends at the closing tag', () => {
  assert.deepEqual(scoped('entity.name.tag', inMethod('return <para>{user.</para>;')), ['para', 'para']);
});

test("each of the repository's templates ends outside all markup", () => {
  const templates = fs
    .readdirSync(path.join(__dirname, '../../../examples'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.name.endsWith('.jvx'))
    .map((entry) => path.join(entry.parentPath, entry.name));
  assert.notEqual(templates.length, 0);
  for (const template of templates) {
    const found = tokens(jvx, `${fs.readFileSync(template, 'utf8')}\nimport`);
    assert.ok(found.some((token) => token.scopes.includes('meta.tag.jvx')), template);
    assert.deepEqual(found.at(-1).scopes.filter((scope) => /jvx|body/.test(scope)), [], template);
  }
});
