// Elements are built from text nodes and templates only, so nobody's text can become markup.

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function fromTemplate(id) {
  return document.getElementById(id).content.firstElementChild.cloneNode(true);
}

const drawn = new WeakMap();

/** Whether `data` differs from what this node was last drawn from. Redrawing needlessly would lose the focus. */
export function changed(node, data) {
  const now = JSON.stringify(data);
  if (drawn.get(node) === now) return false;
  drawn.set(node, now);
  return true;
}
