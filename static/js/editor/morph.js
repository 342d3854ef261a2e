// Lays a reply over the page in place, so that focus, caret, scroll and open folds stay.

const VALUE_ATTRIBUTES = new Set(["value", "checked", "selected"]);

// By text field: its value in the last reply, whether it was taken or not.
export const replied = new WeakMap();

// `isKept(control)` says whether the page's value is newer than the reply's.
export function defineMorph(isKept) {
  function beforeAttributeUpdated(name, element) {
    if (name === "open") return false;
    if (VALUE_ATTRIBUTES.has(name)) return !isKept(element.closest("select") ?? element);
    return true;
  }

  function beforeNodeMorphed(node, reply) {
    if (node.type === "text") replied.set(node, reply.getAttribute("value"));
  }

  function afterNodeMorphed(node) {
    if (node.matches?.("details[data-holds-error]")) node.open = true;
  }

  htmx.defineExtension("morph", {
    isInlineSwap: (style) => style === "morph",
    handleSwap(style, target, fragment) {
      const callbacks = { beforeAttributeUpdated, beforeNodeMorphed, afterNodeMorphed };
      if (style === "morph") Idiomorph.morph(target, fragment.firstElementChild, { callbacks });
      // For what holds no state. htmx's own swap would look up each of a calculation's many ids.
      if (style === "refill") target.replaceChildren(...fragment.childNodes);
      return style === "morph" || style === "refill";
    },
  });
}
