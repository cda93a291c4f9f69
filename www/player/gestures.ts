// Pointing, dragging, pinching and the wheel.
import type { Canvas } from "./canvas";
import type { Player } from "./player";

type Point = [number, number];

/** The middle of one or two fingers, and how far apart they are. */
function grip(fingers: Map<number, Point>): { middle: Point; spread: number } {
  const [first = [0, 0], second = first] = fingers.values();
  return {
    middle: [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2],
    spread: Math.hypot(first[0] - second[0], first[1] - second[1]),
  };
}

/** In a page that scrolls, the wheel zooms only with Ctrl, as a pinch on a touchpad sends it. */
export function attachGestures(player: Player, { element, locate }: Canvas, ownsWheel: () => boolean): void {
  const fingers = new Map<number, Point>();
  const zoomable = (): boolean => player.frame?.zoomable ?? false;

  element.onpointerdown = (event) => {
    element.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, locate(event));
    player.point(locate(event));
  };
  element.onpointermove = (event) => {
    if (!fingers.has(event.pointerId) || !zoomable()) return player.point(locate(event));
    const before = grip(fingers);
    fingers.set(event.pointerId, locate(event));
    const { middle, spread } = grip(fingers);
    player.point(null);
    player.move({
      drag: [middle[0] - before.middle[0], middle[1] - before.middle[1]],
      factor: (spread / before.spread) ** 2 || 1,
      about: middle,
    });
  };
  element.onpointerup = element.onpointercancel = (event) => fingers.delete(event.pointerId);
  // What a finger has tapped stays shown after it lifts.
  element.onpointerleave = (event) => event.pointerType === "touch" || player.point(null);
  element.ondblclick = (event) => player.move({ factor: event.shiftKey ? 1 / 4 : 4, about: locate(event) });

  const onWheel = (event: WheelEvent): void => {
    if (!zoomable() || !(event.ctrlKey || ownsWheel())) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    player.move({
      factor: Math.exp(-Math.max(-300, Math.min(300, pixels * (event.ctrlKey ? 3 : 1))) / 250),
      about: locate(event),
    });
  };
  element.addEventListener("wheel", onWheel, { passive: false });
  player.watch(() => element.classList.toggle("zoomed", zoomable() && player.settings.zoom !== null));
}
