export const ADDRESS = 'MUTAGATE_ADDRESS';
export const HOST_ROLE = 'host';
