# Stamps each new request, and starts the approval for it.
pipeline:
  - event.listen:
      eventKey: property.created
      filter: ${body.target.path.contains('/leave/data/request/')}
  - var.set:
      key: record
      value: ${body.target}
  - data.enrich:
      input: ${vars.record.value}
      do: |
        input.employee = @user.displayName();
        input.status = 'Waiting'
      output: ${vars.request}
  - property.schema.put:
      path: ${vars.record.path}
      value: ${vars.request}
      evalValue: false
  - workflow.definition.deploy:
      propertyPath: global/app/leave/workflow/approval
  - data.enrich:
      input: ${vars.request}
      do: |
        input.requester = @user.username();
        input.requestPath = vars.record.path
  - workflow.start:
      key: leave_approval
      variables: ${body}
