import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ExoticComponent,
  type HTMLAttributes,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { Binding, type ElementDescription, type Props } from './binding.js';

/** An element's own props, and those of any HTML element. */
export type ComponentProps<Element, Own> = Own &
  Omit<HTMLAttributes<Element>, keyof Own> &
  RefAttributes<Element>;

/** React 18 would write `hidden="false"`, which hides. */
const BOOLEAN_ATTRIBUTES = ['disabled', 'hidden', 'inert'];

// A layout effect runs before the element can start to load. React 18 warns of one on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const neverChanges = () => (): void => undefined;

export function createComponent(description: ElementDescription): ExoticComponent<Props> {
  const component = forwardRef<HTMLElement | null, Props>(({ children, ...props }, ref) => {
    const element = useRef<HTMLElement>(null);
    const binding = useRef<Binding>(undefined);
    const attributes = attributesOf(props, description);
    useCommitEffect(() => {
      if (element.current)
        (binding.current ??= new Binding(element.current, description)).update(props, attributes);
    });
    useImperativeHandle<HTMLElement | null, HTMLElement | null>(ref, () => element.current, []);

    // A schema among the children of a server's HTML would load before anyone listens.
    const waitsForClient = useSyncExternalStore(
      neverChanges,
      () => false,
      () => 'onLoad' in description.events,
    );
    return createElement(
      description.tag,
      { ...attributes, ref: element },
      waitsForClient ? null : (children as ReactNode),
    );
  });
  component.displayName = description.name;
  return component;
}

/** The props that are left to React, spelled so that versions 18 and 19 write the same HTML. */
function attributesOf({ className, ...props }: Props, { properties, events }: ElementDescription): Props {
  const isSet = (name: string, value: unknown): boolean =>
    BOOLEAN_ATTRIBUTES.includes(name) ? Boolean(value) : value !== undefined && value !== null;
  return Object.fromEntries(
    Object.entries({ ...props, class: className }).filter(
      ([name, value]) => isSet(name, value) && !properties.includes(name) && !(name in events),
    ),
  );
}
