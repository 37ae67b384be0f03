// @ts-check
const vscode = require('vscode');

/** How long typing must pause before a closing tag is added, so that the edit does not cross the next key. */
const PAUSE_MILLIS = 100;

/**
 * Adds `</p>` after the caret when `<p>` is typed. Whoever types the closing tag anyway gets it only once: as with
 * brackets, the one that was added gives way.
 *
 * @param {import('vscode-languageclient/node').LanguageClient} client
 */
exports.closeTagsAsTyped = (client) => {
  /**
   * The closing tags that were added to each document, with their present offsets.
   * @type {WeakMap<vscode.TextDocument, {start: number, text: string, isRetyped: boolean}[]>}
   */
  const added = new WeakMap();
  /** @type {NodeJS.Timeout | undefined} */
  let timer;

  /** @param {vscode.TextEditor} editor */
  async function addClosingTag(editor) {
    const { document, selection } = editor;
    const version = document.version;
    const text = await client
      .sendRequest('jsx4j/closingTag', client.code2ProtocolConverter.asTextDocumentPositionParams(document, selection.active))
      .catch(() => null);
    if (typeof text === 'string' && document.version === version && editor.selection.isEqual(selection)) {
      const start = document.offsetAt(selection.active);
      const snippet = new vscode.SnippetString().appendTabstop(0).appendText(text);
      if (await editor.insertSnippet(snippet, selection.active, { undoStopBefore: false, undoStopAfter: true })) {
        added.set(document, [...(added.get(document) ?? []), { start, text, isRetyped: false }]);
      }
    }
  }

  /** @param {vscode.TextEditor} editor */
  function removeRetyped(editor) {
    const { document } = editor;
    const retyped = (added.get(document) ?? []).filter((tag) => tag.isRetyped);
    if (retyped.length > 0) {
      // If a key crosses this edit it is refused, and the change of that key brings us here again.
      editor.edit((edit) => retyped.forEach((tag) => edit.delete(withOwnLine(document, tag))), {
        undoStopBefore: false,
        undoStopAfter: false,
      });
    }
  }

  return vscode.workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
    const editor = vscode.window.activeTextEditor;
    if (document.languageId !== 'jvx' || contentChanges.length === 0) {
      return;
    }
    clearTimeout(timer);
    const tags = contentChanges.reduce(moved, added.get(document) ?? []);
    added.set(document, tags);
    if (editor?.document !== document || reason !== undefined || contentChanges.length > 1) {
      return;
    }
    const [change] = contentChanges;
    const caret = change.rangeOffset + change.text.length;
    const all = document.getText();
    for (const tag of change.text.endsWith('>') ? tags : []) {
      tag.isRetyped ||= caret <= tag.start && all.endsWith(tag.text, caret) && all.slice(caret, tag.start).trim() === '';
    }
    removeRetyped(editor);
    if (change.text === '>' && vscode.workspace.getConfiguration('jsx4j').get('closeTags')) {
      timer = setTimeout(() => addClosingTag(editor), PAUSE_MILLIS);
    }
  });
};

/**
 * Returns the tags that a change leaves whole, at their new offsets.
 *
 * @template {{start: number, text: string}} T
 * @param {T[]} tags
 * @param {vscode.TextDocumentContentChangeEvent} change
 */
function moved(tags, change) {
  const end = change.rangeOffset + change.rangeLength;
  const growth = change.text.length - change.rangeLength;
  return tags
    .filter((tag) => end <= tag.start || change.rangeOffset >= tag.start + tag.text.length)
    .map((tag) => (end <= tag.start ? { ...tag, start: tag.start + growth } : tag));
}

/**
 * Returns a tag's range, with the line break before it if it starts a line.
 *
 * @param {vscode.TextDocument} document
 * @param {{start: number, text: string}} tag
 */
function withOwnLine(document, tag) {
  const start = document.positionAt(tag.start);
  const startsLine = start.line > 0 && document.lineAt(start).firstNonWhitespaceCharacterIndex === start.character;
  const from = startsLine ? document.lineAt(start.line - 1).range.end : start;
  return new vscode.Range(from, document.positionAt(tag.start + tag.text.length));
}
