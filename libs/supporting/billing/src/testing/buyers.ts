export const company = {
  type: 'company',
  name: '杭州巷口餐饮有限公司',
  taxId: '91350100M000100Y43',
  address: '示例路18号',
  phone: '+8657188001234',
  bank: '工商银行',
  bankAccount: '1202020209000012345',
};

export const individual = {
  type: 'individual',
  name: '王小满',
  taxId: null,
  address: null,
  phone: null,
  bank: null,
  bankAccount: null,
};
