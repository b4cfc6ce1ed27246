export const HOOKS = {
    call: '__mutagateCall',
    imports: '__mutagateImports',
    left: '__mutagateLeft',
    right: '__mutagateRight',
};
export function defineHook(name, hook) {
    Object.defineProperty(globalThis, name, { value: hook });
}
