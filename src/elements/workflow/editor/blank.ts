/** A new diagram. Stored as `global/app/APP/workflow/NAME`, it gets the key `APP_NAME`. */
export function blankDiagram(path = ''): string {
  const [, app, name] = /global\/app\/([^/]+)\/workflow\/(.+?)(?:\.bpmn)?$/.exec(path) ?? [];
  const key = app ? `${app}_${name}`.replace(/[^\w.-]/g, '_').replace(/^(?=[\d.-])/, '_') : 'process';
  // Camunda refuses a process that does not say for how many days its history is kept.
  return `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
    xmlns:camunda="http://camunda.org/schema/1.0/bpmn" id="definitions" targetNamespace="http://bpmn.io/schema/bpmn">
  <process id="${key}" isExecutable="true" camunda:historyTimeToLive="180"><startEvent id="start"/></process>
</definitions>`;
}
