// The source as the type checker sees it: where doc comments and signatures come from.
import { relative } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS } from '../entry-points.mjs';

const config = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
// `npm run typecheck` reports type errors, so the build need not look for them.
export const program = ts.createProgram(config.fileNames, { ...config.options, noCheck: true });

export const checker = program.getTypeChecker();

export const ENTRIES = Object.entries(ENTRY_POINTS);

export const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));

export const fileOf = (node) => relative('.', node.getSourceFile().fileName).replaceAll('\\', '/');

export const docOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s*\n\s*/g, ' ');

/** The text of each `@name` tag in a doc comment. */
export const tagsOf = (symbol, name) =>
  symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === name)
    .map((tag) => ts.displayPartsToString(tag.text));

/** What an entry file exports, as `{ name, symbol }`. */
export function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker
    .getExportsOfModule(module)
    .map((symbol) => ({ name: symbol.name, symbol: resolved(symbol) }))
    .sort(byName);
}

/** The members that the source adds to a global interface, such as `HTMLElementTagNameMap`. */
export function additionsTo(globalName) {
  const symbol = checker.resolveName(globalName, undefined, ts.SymbolFlags.Interface, false);
  return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).filter(isOurs);
}

const isProjectNode = (node) => !node.getSourceFile().fileName.includes('node_modules');

const isOurs = (symbol) => symbol.declarations?.some(isProjectNode) ?? false;

function isHidden(declaration) {
  const isInternal = ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');
  const modifiers = ts.getCombinedModifierFlags(declaration);
  return isInternal || !!(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

export const isPublic = (declaration) => isProjectNode(declaration) && !isHidden(declaration);

/** The members of a type that this package declares for its users. */
export function publicMembers(type) {
  return checker
    .getPropertiesOfType(type)
    .filter(
      (member) => isOurs(member) && !/^(#|__)/.test(member.name) && !member.declarations.some(isHidden),
    );
}

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
const tidy = (text) => text.replaceAll('<ArrayBufferLike>', '').replaceAll('; }', ' }');
const KEEPING_ALIASES = FORMAT | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** A union's order depends on what the checker met first, so its parts are sorted. */
export function unionParts(type) {
  const parts = type.isUnion() ? type.types.map((part) => typeText(part)) : [typeText(type)];
  return [...new Set(parts.map((part) => part.replace(/^(true|false)$/, 'boolean')))].sort();
}

export function typeText(type) {
  if (type.isUnion() && !type.aliasSymbol) return unionParts(type).join(' | ');
  return tidy(checker.typeToString(type, undefined, KEEPING_ALIASES));
}

/** The declared type as it is written, or else as it is inferred. */
export const writtenType = (node, inferred) =>
  node?.getText().replace(/\s+/g, ' ').replace(/^\| /, '') ?? typeText(inferred);

/** A call signature as `{ parameters: [{ name, optional, type }], returns }`. */
export function describeSignature(signature) {
  const parameters = signature.parameters.map((parameter, index) => {
    const node = parameter.valueDeclaration;
    const name = ts.isIdentifier(node.name) ? parameter.name : `argument${index + 1}`;
    return {
      name: node.dotDotDotToken ? `...${name}` : name,
      optional: checker.isOptionalParameter(node),
      type: writtenType(node.type, checker.getTypeAtLocation(node)),
    };
  });
  return { parameters, returns: writtenType(signature.declaration?.type, signature.getReturnType()) };
}

export const parameterList = ({ parameters }) =>
  parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type}`).join(', ');

/** A method, with its `signatures`, or a field, with its `type`. */
export function describeMember(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const common = { name: symbol.name, description: docOf(symbol) };
  if (symbol.flags & ts.SymbolFlags.Method)
    return { ...common, kind: 'method', signatures: type.getCallSignatures().map(describeSignature) };

  const [declaration] = symbol.declarations;
  const isReadonly =
    symbol.flags & ts.SymbolFlags.Accessor
      ? !(symbol.flags & ts.SymbolFlags.SetAccessor)
      : !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly);
  const isOptional = !!(symbol.flags & ts.SymbolFlags.Optional);
  return { ...common, kind: 'field', type: writtenType(declaration.type, type), isReadonly, isOptional };
}

/** A member as TypeScript would declare it, with a line for each overload. */
export function memberLines(member) {
  const { name, signatures, type, isReadonly, isOptional } = member;
  if (signatures) return signatures.map((each) => `${name}(${parameterList(each)}): ${each.returns}`);
  return [`${isReadonly ? 'readonly ' : ''}${name}${isOptional ? '?' : ''}: ${type}`];
}
