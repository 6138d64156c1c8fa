import { Converter } from "typedoc";

/** A TypeDoc plugin that names each module as users import it, rather than by its source's path. */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = `@dist/${module.name.replace("/src", "")}`;
  });
}
