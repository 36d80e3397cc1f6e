// The files beside this one hold only types. This lets a bundler resolve an import of them.
export {};
