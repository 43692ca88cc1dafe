import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Address } from "./address.js";
import { Button } from "./parts/controls.js";

/** Undo and Redo, as buttons and on the usual keys. */
export function UndoButtons({ address: { visit, undo, redo } }: { readonly address: Address }): JSX.Element {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const move = { z: event.shiftKey ? redo : undo, y: event.ctrlKey && redo }[event.key?.toLowerCase()];
      if (!move || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      move();
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  });
  return (
    <div class="undo">
      <Button off={visit.book.done.length === 0} onClick={undo}>
        Undo
      </Button>
      <Button off={visit.book.undone.length === 0} onClick={redo}>
        Redo
      </Button>
    </div>
  );
}
