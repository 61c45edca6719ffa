# The course that this repository publishes: every chapter and lab. docs/course-file.md describes the keys.
version: 1
id: unit-circle
title: Unit Circle
convention: scipy
solutions: true
variants: manual
