keywords:
  there is an order for {name}:
    says: Creates an order for {name}
    steps:
      - I send a POST request to "/api/orders":
          - [field, name, '${name}']
      - the response status should be 201
      - I remember the response field "id" as "order"
      - afterwards I send a DELETE request to "/api/orders/${order}"
