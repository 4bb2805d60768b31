# The workflow's service task. Its variables arrive as vars, and the final body sets new ones.
pipeline:
  - var.set:
      key: manager
      value: ${@user.displayName()}
  - transform.ftl:
      model: ${vars}
      template: $uri:template:decision
      output: ${vars.decision}
  - data.enrich:
      input: ${@property.value(vars.requestPath)}
      do: |
        input.status = vars.approved ? 'Approved' : 'Declined';
        input.decision = vars.decision
  - property.schema.put:
      path: ${vars.requestPath}
      value: ${body}
      evalValue: false
  - body.set:
      value:
        decision: ${vars.decision}
