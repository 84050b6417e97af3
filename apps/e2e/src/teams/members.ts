/** The same person, with every request made for the owner's business. */
export function actingFor(owner, person) {
  const client = person.at(person.baseUrl);
  client.send = (method, path, body, headers) =>
    person.send(method, path, body, { 'tandian-merchant': owner.id, ...headers });
  return Object.assign(client, { self: person });
}

/** Puts someone on the owner's team, and gives them as they act for it. `self` is them without the header. */
export async function hire(owner, role, person) {
  await owner.post('/members', { phone: person.phone, role });
  return actingFor(owner, person);
}
