name: kit
version: 1.2.0
class:
  name: KIT
  aliases: [KITS]
  summary: A class that uses every key.
  instances: a part
  types: part
  completer: part

verbs:
  PACK:
    summary: Spell arguments in each way.
    commands: [Invoke-Pack]
    instances: optional
    command: [args, pack]
    parameters:
      config: {flag: -C, before: true}
      level: {flag: '', values: {fast: -1, small: [-9, -e]}}
      colour: {type: flag, flag: -x, off: +x}
      tag: {list: true, repeat: true, flag: -t, aliases: t}
      only: {list: true, split: ',', join: ':', flag: --only=}
      define: {type: pair, list: true, each: [-D, <key>, <value>]}
      block: {type: size, flag: bs=}
      count: {type: integer, min: 1, max: 9}
      id: {pattern: '^[a-f]+$', completer: shade}
      input: {type: path, completer: sheet}
      shout: {script: shout.sh}
      json: {type: flag, sets: machine}
      pretty: {type: flag, sets: person}
  RUN:
    summary: Pass the rest of the line.
    command: [args]
    parameters:
      words: {rest: true}
  DROP:
    summary: Take a parameter from piped rows.
    risk: destructive
    warning: drops <part>
    command: [args, drop]
    parameters:
      part: {position: 0, required: true, from: [name, it]}
  SEND:
    summary: Use the environment and standard input.
    risk: read
    command: [sh, -c, 'echo "$TOKEN"; cat']
    environment: {TOKEN: <token>}
    input: "<text>\n"
    parameters:
      token: {default: <env.HOME>}
      text: {position: 0, required: true}
  COUNT:
    summary: Read the pipe.
    risk: read
    stdin: pipe
    command: [grep, -c, x]
    accept: [0, 1]
  WAIT:
    summary: Outstay a time limit.
    risk: read
    command: [sleep, 60]
    timeout: 100ms
  FLOW:
    summary: Print without end.
    risk: read
    command: ['yes', '{"n": 1}']
    output: {format: json, stream: true}
  SAY:
    summary: Print some text on each stream, and exit.
    risk: read
    command: [sh, -c, 'echo Banner 1.0 >&2; echo "$1"; [ -z "$2" ] || echo "$2" >&2; exit $3', say, <out>, <err>, <status>]
    parameters:
      out: {default: '{"ok": true}'}
      err: {default: ''}
      status: {default: 0}
    errors: {ignore: '^Banner ', fail: '^ERROR'}
    output: {format: json}
  OLD:
    summary: Parse only some versions.
    risk: read
    command: [echo, 'a 1']
    output:
      table: {columns: [name, size]}
      fields: {size: integer}
      type: part
      versions: {command: [printenv, KIT_VERSION], min: 2.9, below: 3}
  SUM:
    summary: Parse with a script.
    risk: read
    command: [printf, '1\n2\n']
    output: {script: [sh, sum.sh]}
  FILES LINES:
    summary: Add a verb to another binding's class.
    instances: required
    risk: read
    command: [grep, -c, '']

completers:
  part: {command: [printf, 'bolt\tA small one\nnut\n']}
  shade: {values: [abc, def]}
  sheet: {files: '\.csv$'}
