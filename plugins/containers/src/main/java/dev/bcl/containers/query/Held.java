package dev.bcl.containers.query;

import dev.bcl.containers.engine.Engine;

/** Something together with the engine that has it. */
public record Held<T>(Engine engine, T item) {}
