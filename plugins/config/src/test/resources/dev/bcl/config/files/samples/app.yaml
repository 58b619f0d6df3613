%YAML 1.2
---
# A service
base: &base
  image: "shop:1"   # pinned
  tags: [a, 'b c', {k: v}]
web:
  <<: *base
  empty:
  port: !!int 80
  script: |
    make
    make test

  note: >-
    folded
    text
  long: plain
    over lines
steps:
- name: one
  with: {}
- - nested
  - ~
? complex
: value
