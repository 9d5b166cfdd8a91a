// Small helpers for the page. Text always goes in as text, never as markup.

export const byId = (id) => document.getElementById(id);

/** Sets an element's text only if it differs, so that a screen reader does not repeat it. */
export function setText(id, text) {
  if (byId(id).textContent !== String(text)) byId(id).textContent = text;
}

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function coloured(node, classIndex) {
  node.style.setProperty("--colour", classIndex < 0 ? "" : `var(--class-${classIndex % 4})`);
  return node;
}

export const percent = (share) => `${Math.round(100 * share)}%`;
