// The part of Preact, with its templates, that the workbench uses. The server gives the library under this file's name.

export interface View {
  readonly type: unknown;
}

/** An event of a form's control. */
export type Gesture = KeyboardEvent & { currentTarget: HTMLInputElement };

type Part = object | string | number | boolean | null | undefined | ((event: Gesture) => unknown);

export function html(strings: TemplateStringsArray, ...parts: Part[]): View;
export function render(view: View, parent: Element): void;
export function useState<T>(first: T | (() => T)): [T, (next: T | ((last: T) => T)) => void];
export function useRef<T>(first: T): { current: T };
export function useEffect(effect: () => void | (() => void), inputs?: unknown[]): void;
export function useLayoutEffect(effect: () => void | (() => void), inputs?: unknown[]): void;
export function useErrorBoundary(heard: (fault: unknown) => void): [unknown, () => void];
