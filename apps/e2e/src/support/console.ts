// What an admin does in the console's "Marketplace" section, each time from the latest revision.

const revisionFor = async (admin) => (await admin.get('/marketplace')).revision;

export const editProfile = async (admin, changes) =>
  admin.patch('/marketplace', { ...changes, revision: await revisionFor(admin) });

export const publish = async (admin, kind, text) =>
  admin.put(`/marketplace/legal/${kind}`, { text, revision: await revisionFor(admin) });

export const setRule = async (admin, name, value) =>
  admin.put(`/marketplace/rules/${name}`, { value, revision: await revisionFor(admin) });

export const ruleOf = async (admin, name) =>
  (await admin.get('/marketplace')).rules.find((rule) => rule.name === name);
