// `make lint` runs this from the top of the source tree, so that it covers the tests too.
import js from '@eslint/js';
import { cwd } from 'node:process';
import typescript from 'typescript-eslint';

export default typescript.config(js.configs.recommended, {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: 'src/web/tsconfig.json', tsconfigRootDir: cwd() } },
    rules: {
        '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
        '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
        '@typescript-eslint/no-floating-promises': ['error', {
            allowForKnownSafeCalls: [{ from: 'package', package: 'node:test', name: 'test' }],
        }],
        // A stranger's text must stay text.
        'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML']
            .map((property) => ({ property }))],
    },
});
