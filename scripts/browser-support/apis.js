import ts from 'typescript';
import { isKnown } from './data.js';

/** The names under which MDN may list a member of this type. */
function ownersOf(type) {
  const bases = (type.isUnionOrIntersection() ? type.types : (type.getBaseTypes() ?? [])).flatMap(ownersOf);
  return type.symbol ? [type.symbol.name, ...bases] : bases;
}

function pathsOf(owner, name) {
  const plain = owner.replace(/^Readonly|Constructor$/g, '').replace(/.*Iterator(Object)?$/, 'Iterator');
  return [
    `api.${plain}.${name}`,
    `api.${plain}.${name}_static`,
    `javascript.builtins.${plain}.${name}`,
    `javascript.builtins.Intl.${plain}.${name}`,
  ];
}

/** The path in MDN's data of the platform's global or member that an identifier names, if it does. */
export function apiNamed(node, program) {
  const checker = program.getTypeChecker();
  const { parent, text } = node;
  const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
  const isPicked = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node;
  const holder = isMember ? parent.expression : isPicked ? parent.parent : undefined;
  const type = holder && checker.getApparentType(checker.getTypeAtLocation(holder).getNonNullableType());
  const declaration = (type ? type.getProperty(text) : checker.getSymbolAtLocation(node))?.valueDeclaration;
  if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return undefined;
  // A call with `?.` does without.
  const call = isMember ? parent.parent : parent;
  if (ts.isCallExpression(call) && call.questionDotToken && call.expression === (isMember ? parent : node))
    return undefined;
  // A static member is declared in the type of a variable.
  const declarer = ts.isTypeLiteralNode(declaration.parent) ? declaration.parent.parent : declaration.parent;
  const owners = [declarer.name?.text, ...(type ? ownersOf(type) : [])].filter(Boolean);
  const globals = ['api', 'api.Window', 'javascript.builtins', 'javascript.builtins.Intl'];
  const isGlobal = ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration);
  return [
    ...owners.flatMap((owner) => pathsOf(owner, text)),
    ...(isGlobal ? globals.map((place) => `${place}.${text}`) : []),
  ].find(isKnown);
}
