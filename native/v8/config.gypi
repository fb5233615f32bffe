# The settings that Node's configure script would write, for a shell with no
# ICU or WebAssembly. As in Node 20, it has no Maglev compiler.
{
  'variables': {
    'target_arch': 'x64',
    'host_arch': 'x64',
    'want_separate_host_toolset': 0,
    'clang': 1,
    'llvm_version': '16.0',
    'python': 'python3',
    'enable_lto': 'false',
    'enable_pgo_generate': 'false',
    'enable_pgo_use': 'false',
    'node_byteorder': 'little',
    'v8_enable_i18n_support': 0,
    'v8_enable_inspector': 0,
    'v8_enable_webassembly': 0,
    'v8_enable_shared_ro_heap': 1,
    'v8_enable_short_builtin_calls': 1,
    'v8_no_strict_aliasing': 1,
    'v8_optimized_debug': 1,
    'v8_enable_object_print': 0,
    'v8_postmortem_support': 0,
  },
  'target_defaults': {
    'cflags': ['-w'],
    'ldflags': ['-fuse-ld=lld'],
    'target_conditions': [
      # A build with assertions is for checking, so a quick build matters most.
      ['dcheck_always_on==1', {'cflags_cc': ['-O1']}],
      # These generate the builtins during the build, and are no part of d8.
      ['_target_name=="v8_initializers"', {'cflags_cc': ['-O0']}],
    ],
  },
}
