// Expectations follow Microsoft's pages "cmd", "path" and "Parsing C command-line arguments", and Node's
// "Spawning .bat and .cmd files on Windows". wine.test.js runs what wine can.
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { importSource } from '../../support/source.js';

const { findOnWindows, quoteForCmd, windowsCommand } = await importSource('system/launch/windows.ts');
const { overlay } = await importSource('system/launch/variables.ts');

const env = { Path: 'C:\\a\\;;"C:\\b;c"', PathExt: '.EXE;.CMD', SystemRoot: 'D:\\Win' };
const disk =
  (...files) =>
  (file) =>
    files.includes(file.toLowerCase());

test('each folder is tried with each extension, in order', () => {
  assert.equal(findOnWindows('t', env, disk('c:\\a\\t.cmd', 'c:\\b;c\\t.exe')), 'C:\\a\\t.CMD');
  assert.equal(findOnWindows('t', env, disk('c:\\b;c\\t.cmd', 'c:\\b;c\\t.exe')), 'C:\\b;c\\t.EXE');
  assert.equal(findOnWindows('t', { PATH: 'C:\\a' }, disk('c:\\a\\t.bat')), 'C:\\a\\t.BAT');
});

test('the current folder comes first, unless that is turned off', () => {
  const files = disk('.\\t.exe', 'c:\\a\\t.exe');
  assert.equal(findOnWindows('t', env, files), '.\\t.EXE');
  assert.equal(findOnWindows('t', { ...env, NoDefaultCurrentDirectoryInExePath: '1' }, files), 'C:\\a\\t.EXE');
});

test("a file with no extension, such as npm's sh shim, is passed over", () => {
  assert.equal(findOnWindows('npm', env, disk('c:\\a\\npm', 'c:\\a\\npm.cmd')), 'C:\\a\\npm.CMD');
  assert.equal(findOnWindows('python3.12', env, disk('c:\\a\\python3.12.exe')), 'C:\\a\\python3.12.EXE');
});

test('a path is not looked up in PATH', () => {
  assert.equal(findOnWindows('x/t', env, disk('x/t.exe')), 'x/t.EXE');
  assert.throws(() => windowsCommand('x\\t', [], env, disk('c:\\a\\x\\t.exe')), { code: 'ENOENT' });
});

test('a program is started directly', () => {
  assert.deepEqual(windowsCommand('t', ['a&b'], env, disk('c:\\a\\t.exe')), {
    file: 'C:\\a\\t.EXE',
    args: ['a&b'],
    verbatim: false,
  });
});

test('a batch file goes through cmd.exe', () => {
  assert.deepEqual(windowsCommand('my dir/t.bat', ['-x', 'a&b'], env, disk('my dir/t.bat')), {
    file: 'D:\\Win\\System32\\cmd.exe',
    args: ['/d', '/e:on', '/v:off', '/s', '/c', '""my dir\\t.bat" -x "a&b""'],
    verbatim: true,
  });
});

test('every word stays text', () => {
  for (const [word, quoted] of [
    ['C:\\a.txt', 'C:\\a.txt'],
    ['', '""'],
    ['a=b,c;d', '"a=b,c;d"'],
    ['^|<>()!', '"^|<>()!"'],
    ['" & echo "', '""" & echo """'],
    ['a\\b c\\', '"a\\b c\\\\"'],
    ['a\\"b', '"a\\\\""b"'],
    ['%OS%', '"%%cd:~,%OS%%cd:~,%"'],
  ]) {
    assert.equal(quoteForCmd(word), quoted);
  }
  assert.throws(() => quoteForCmd('a\nb'), /line break/);
});

test('variables are laid over in any letter case', () => {
  assert.deepEqual({ ...overlay({ Path: 'a', Tmp: 't' }, { PATH: 'b', TMP: undefined }, true) }, { PATH: 'b' });
});

test.run();
