name: process
version: 1.0.0
description: List and stop processes, and find who holds a port.

class:
  name: PROCESS
  summary: Running programs.
  instances: a process id
  # For kill, 0 and negative numbers mean whole groups of processes.
  pattern: '^[1-9][0-9]*$'
  types: [process, listener, ps]
  key: pid
  completer: pid

verbs:
  LIST:
    summary: List the running processes.
    examples:
      - command: PROCESS LIST | SORT memory --descending | FIRST 5
        description: Show the five that use the most memory.
      - command: PROCESS LIST --name java
        description: Show those whose name has "java" in it.
    links: 'man:ps(1)'
    risk: read
    command: [ps, -e, -ww, -o, 'comm:32,pid,ppid,user:32,pcpu,rss,etimes,stat,args']
    parameters:
      name: {help: A pattern that the name must match., position: 0, pass: false}
    environment: {LC_ALL: C.UTF-8}
    output:
      skip: 1
      pattern: '^(?<name>.{16,}?) +(?<pid>\d+) +(?<ppid>\d+) (?<user>\S+) +(?<cpu>[\d.]+) +(?<memory>\d+) +(?<elapsed>\d+) (?<state>\S+) +(?<command>.*)$'
      fields: &process-fields
        name: {trim: true}
        pid: integer
        ppid: integer
        cpu: number
        memory: {type: size, unit: KiB}
        elapsed: duration
      where: {name: <name>}
      type: process
    variants:
      - when: {piped: false, absent: name}
        command: [ps, -e, -o, 'pid,user,pcpu,rss,etime,comm']
      - when: {platform: macos}
        command: [ps, -A, -c, -o, 'pid,ppid,user,pcpu,rss,etime,stat,comm']
        environment: {LC_ALL: en_US.UTF-8}
        output:
          skip: 1
          table: {columns: [pid, ppid, user, cpu, memory, elapsed, state, name]}
          fields: *process-fields
          where: {name: <name>}
          type: process
      - when: {platform: windows}
        command: [tasklist, /FO, CSV, /NH]
        output:
          pattern: '^"(?<name>[^"]*)","(?<pid>\d+)",'
          fields: {pid: integer}
          where: {name: <name>}
          type: process
    samples:
      - args: [--name, ssh]
        output: |
          COMMAND                            PID  PPID USER       %CPU   RSS ELAPSED STAT COMMAND
          sshd                               812     1 root        0.0  7400   93784 Ss   sshd -D
          Web Content                       2210   900 ann         3.5 90000      12 Sl   browser
        rows:
          - {name: sshd, pid: 812, memory: 7577600, elapsed: 93784, command: sshd -D}
      - platform: macos
        output: |
          PID  PPID USER %CPU   RSS     ELAPSED STAT COMM
          412     1 ann   0.3 20000 01-02:03:04 S    Activity Monitor
        rows:
          - {pid: 412, elapsed: 93784, name: Activity Monitor}

  STOP:
    summary: Ask processes to end.
    examples:
      - command: PROCESS STOP 4242
        description: End one process.
      - command: PROCESS PORT 8080 | STOP
        description: End whatever listens on a port.
    links: 'man:kill(1)'
    instances: required
    each: true
    risk: destructive
    warning: ends process <instance>, with any work that it has not saved
    command: [kill]
    parameters:
      force: {help: 'End them at once, with no chance to clean up.', type: flag, flag: -KILL, off: -TERM}
    variants:
      - when: {platform: windows}
        command: [taskkill, /PID, <instance>]
        parameters:
          force: {flag: /F, off: ''}
    samples:
      - {instances: 4242, argv: [kill, -TERM, 4242]}
      - {instances: 4242, args: --force, platform: windows, argv: [taskkill, /PID, 4242, /F]}
      - {instances: -1, error: is not a process id}

  PORT:
    summary: Show which process listens on a port.
    details: Only root is told the names and ids of other users' processes.
    examples:
      - command: PROCESS PORT 8080
        description: Find who holds port 8080.
    links: 'man:ss(8)'
    risk: read
    command: [ss, -ltunp, 'sport = :<port>']
    parameters:
      port: {help: The port's number., type: integer, position: 0, required: true, min: 1, max: 65535}
    output:
      skip: 1
      pattern: '^(?<protocol>\S+) +\S+ +\d+ +\d+ +(?<address>\S+):(?<port>\d+) +\S+(?: +users:\(\("(?<name>.*?)",pid=(?<pid>\d+))?'
      fields: &listener-fields {port: integer, pid: integer}
      type: listener
    variants:
      - when: {platform: macos}
        command: [lsof, -nP, '-iTCP:<port>', '-sTCP:LISTEN']
        accept: [0, 1]
        output:
          skip: 1
          pattern: '^(?<name>\S+) +(?<pid>\d+) .* (?<protocol>TCP) (?<address>\S+):(?<port>\d+) '
          fields: *listener-fields
          type: listener
      - when: {platform: windows}
        command: [netstat, -ano]
        parameters:
          port: {pass: false}
        output:
          skip: 4
          pattern: '^ *(?<protocol>\S+) +(?<address>\S+):(?<port>\d+) +(?<peer>\S+) .*?(?<pid>\d+)$'
          fields: *listener-fields
          where: {port: '^<port>$', peer: ':[0*]$'}
          type: listener
    samples:
      - args: 8080
        argv: [ss, -ltunp, 'sport = :8080']
        output: |
          Netid State  Recv-Q Send-Q Local Address:Port Peer Address:Port Process
          tcp   LISTEN 0      128        127.0.0.1:8080      0.0.0.0:*     users:(("python3",pid=977,fd=3))
          tcp   LISTEN 0      128             [::]:8080         [::]:*
        rows:
          - {name: python3, pid: 977, address: 127.0.0.1, port: 8080}
          - {name: null, pid: null, address: '[::]'}
      - {args: 70000, error: must be at most 65535}

views:
  process: [pid, name, user, cpu, memory, elapsed]
  listener: [pid, name, protocol, address, port]

completers:
  pid:
    command: [ps, -A, -o, pid=, -o, comm=]
    output:
      table: {columns: [pid, name]}
    field: pid
    description: name
