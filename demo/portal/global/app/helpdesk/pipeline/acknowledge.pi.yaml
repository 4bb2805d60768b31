# Stamps each new ticket, and writes a first answer from a template.
pipeline:
  - event.listen:
      eventKey: property.created
      filter: ${body.target.path.contains('/helpdesk/data/ticket/')}
  - var.set:
      key: ticket
      value: ${body.target}
  - data.enrich:
      input: ${vars.ticket.value}
      do: |
        input.reporter = @user.displayName();
        input.status = 'Open'
  - transform.ftl:
      model: ${body}
      template: $uri:template:acknowledgement
      output: ${body.answer}
  - property.schema.put:
      path: ${vars.ticket.path}
      value: ${body}
      evalValue: false
