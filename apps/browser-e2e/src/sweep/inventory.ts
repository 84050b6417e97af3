import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Client } from '../support/visitor';
import type { Language } from './screen';

// Reads from a client's source which routes and dialogs it has.

const root = join(__dirname, '../../../..');

const sharedFolders = {
  merchant: ['desktop', 'customer'],
  influencer: ['customer'],
  admin: ['desktop'],
};

function nodesOf(client: Client): ts.Node[] {
  const shared = [...sharedFolders[client], 'account', 'elements', 'forms', 'records'];
  const nodes = [];
  const collect = (node: ts.Node) => {
    nodes.push(node);
    ts.forEachChild(node, collect);
  };
  for (const folder of [`apps/${client}-web/src`, ...shared.map((it) => `libs/ui/src/${it}`)])
    for (const name of readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })) {
      if (!/\.tsx?$/.test(name)) continue;
      const text = readFileSync(join(root, folder, name), 'utf8');
      collect(ts.createSourceFile(`${folder}/${name}`, text, ts.ScriptTarget.Latest, true));
    }
  return nodes;
}

export interface Route {
  readonly path: string;
  readonly isSignedIn: boolean;
}

/** A route is the `path` of a `Route`, or a key such as `'/orders/:id'` in a table of pages. */
export const routesOf = (client: Client): Route[] =>
  nodesOf(client)
    .filter(ts.isStringLiteral)
    .filter((it) =>
      ts.isJsxAttribute(it.parent)
        ? it.parent.name.getText() === 'path' &&
          it.parent.parent.parent.tagName.getText() === 'Route'
        : ts.isPropertyAssignment(it.parent) && it.parent.name === it && /^[/*]/.test(it.text),
    )
    .map((it) => ({
      path: it.text,
      isSignedIn: !it.getSourceFile().fileName.endsWith('public-screens.tsx'),
    }));

export interface Dialog {
  readonly file: string;
  /** Patterns, in which `.*` stands for what the source does not spell out. */
  readonly title: string;
  readonly explanation: string;
}

const ANYTHING = '.*';
const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A dialog is a use of `Dialog`, or of a component that leaves the title of one to its caller. */
export function dialogsOf(client: Client, language: Language): Dialog[] {
  const nodes = nodesOf(client);
  const constants = nodes.filter(ts.isVariableDeclaration);

  /** The value of the nearest constant of that name, or else of an exported one. */
  function valueOf(name: ts.Identifier) {
    const named = constants.filter((it) => it.name.getText() === name.text);
    const found =
      named.findLast((it) => ts.findAncestor(name, (scope) => scope === it.parent.parent.parent)) ??
      named.find((it) => ts.getCombinedModifierFlags(it) & ts.ModifierFlags.Export);
    const value = found?.initializer;
    return value && ts.isAsExpression(value) ? value.expression : value;
  }

  /** One pattern for each text that an expression can have. */
  function textsOf(node: ts.Node | undefined): string[] {
    if (!node) return [ANYTHING];
    if (ts.isStringLiteralLike(node)) return [escaped(node.text)];
    if (ts.isJsxExpression(node)) return textsOf(node.expression);
    if (ts.isIdentifier(node)) return textsOf(valueOf(node));
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
    if (ts.isBinaryExpression(node) && node.operatorToken.getText() === '??')
      return textsOf(node.right);
    if (ts.isElementAccessExpression(node) && ts.isIdentifier(node.expression))
      return (
        valueOf(node.expression)?.properties?.flatMap((it) => textsOf(it.initializer)) ?? [ANYTHING]
      );
    if (ts.isCallExpression(node) && node.expression.getText() === 't')
      return textsOf(node.arguments[language === 'en' ? 0 : 1]);
    if (!ts.isTemplateExpression(node)) return [ANYTHING];
    const rest = node.templateSpans.map(
      ({ expression, literal }) => `(${textsOf(expression).join('|')})${escaped(literal.text)}`,
    );
    return [escaped(node.head.text) + rest.join('')];
  }

  function attribute({ attributes }: ts.JsxOpeningLikeElement, name: string) {
    const spreadOut = attributes.properties.flatMap((it): readonly ts.Node[] => {
      if (!ts.isJsxSpreadAttribute(it)) return [it];
      const value = ts.isIdentifier(it.expression) ? valueOf(it.expression) : it.expression;
      return value && ts.isObjectLiteralExpression(value) ? value.properties : [];
    });
    return spreadOut.findLast((it) => it.name?.getText() === name)?.initializer;
  }

  const elements = nodes.filter(ts.isJsxOpeningLikeElement);
  const dialogs = [];
  const components = new Set(['Dialog']);
  for (const component of components)
    for (const element of elements.filter(({ tagName }) => tagName.getText() === component)) {
      const title = attribute(element, component === 'Dialog' ? 'title' : 'label');
      const owner = ts.findAncestor(element, ts.isFunctionDeclaration)?.name.text;
      if (owner && (!title || title.getText().endsWith('.label}'))) {
        components.add(owner);
        continue;
      }
      const explanation = textsOf(attribute(element, 'explanation')).join('|');
      const file = element.getSourceFile().fileName;
      const titles = textsOf(title);
      // Any dialog would pass for it.
      if (titles.includes(ANYTHING)) throw new Error(`Cannot read a dialog's title in ${file}.`);
      dialogs.push(...titles.map((title) => ({ file, title, explanation })));
    }
  return dialogs;
}
