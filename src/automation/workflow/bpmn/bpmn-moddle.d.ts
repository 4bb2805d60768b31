/** The package types its elements, but not its reader. */
declare module 'bpmn-moddle' {
  export interface Warning {
    message: string;
    element?: unknown;
    property?: string;
    value?: string;
  }

  export class BpmnModdle {
    constructor(packages?: object, options?: { nsMap?: Record<string, string> });
    fromXML(xml: string): Promise<{ rootElement: unknown; warnings: Warning[] }>;
    toXML(definitions: unknown, options?: { format?: boolean }): Promise<{ xml: string }>;
  }
}
