address:
  defaults:
    Name: ${fake.person.fullName}
    Street: ${fake.location.streetAddress}
    City: ${fake.de.location.city}
customer:
  defaults:
    name: ${fake.person.firstName} ${unique}
    email: ${unique}@example.com
    manager: Kim
  variants:
    regular:
      orders: ${fake.number.int(min: 1, max: 5)}
