import { Ajv } from "ajv";
import type { ApiCall } from "../../src/demo/front.js";

interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly required?: boolean;
  readonly schema: object;
  readonly "x-multi-segment"?: boolean;
}

interface Operation {
  readonly operationId: string;
  readonly deprecated?: boolean;
  readonly parameters?: Parameter[];
  readonly requestBody?: { required?: boolean; content: Record<string, { schema: { properties?: object } }> };
}

export interface Description {
  readonly paths: Record<string, Record<string, Operation>>;
}

interface Match {
  readonly operation: Operation;
  readonly parameters: Parameter[];
  readonly values: Record<string, string>;
}

function match({ paths }: Description, method: string, path: string): Match | undefined {
  const matches = Object.entries(paths).flatMap(([template, operations]) => {
    const operation = operations[method.toLowerCase()];
    if (!operation) return [];
    const { parameters = [] } = operation;
    const names: string[] = [];
    const pattern = template.replace(/\{([^}]+)\}/g, (_whole, name) => {
      names.push(name);
      return parameters.find((parameter) => parameter.name === name)?.["x-multi-segment"] ? "(.+)" : "([^/]+)";
    });
    const found = new RegExp(`^${pattern}$`).exec(path);
    if (!found) return [];
    const values = Object.fromEntries(names.map((name, index) => [name, decodeURIComponent(found[index + 1] ?? "")]));
    return [{ operation, parameters, values }];
  });
  // `/issues/comments` is a route of its own, not the issue numbered "comments".
  const variable = ({ values }: Match): number => Object.values(values).join("").length;
  return matches.sort((a, b) => variable(a) - variable(b))[0];
}

function faultsOf(schema: object, value: unknown, coerceTypes: boolean): string[] {
  const ajv = new Ajv({ strict: false, validateFormats: false, coerceTypes, allErrors: true });
  // The description marks some unions as nullable, which Ajv takes only beside a type.
  const usable = JSON.parse(JSON.stringify(schema), (_key, node) =>
    node?.nullable && !node.type ? { ...node, nullable: undefined } : node,
  );
  return ajv.validate(usable, value) ? [] : [ajv.errorsText()];
}

/** Stricter than the description in one way: a parameter or top-level field that it does not name is a fault. */
export function checkRequest(
  description: Description,
  call: Pick<ApiCall, "method" | "path" | "body">,
): { name: string; faults: string[] } {
  const [path = "", query] = call.path.split("?");
  const found = match(description, call.method, path);
  if (!found) return { name: `${call.method} ${path}`, faults: ["no such operation"] };
  const { operation, parameters, values } = found;
  const parameterSchema = {
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
    additionalProperties: false,
  };
  const faults = faultsOf(parameterSchema, { ...values, ...Object.fromEntries(new URLSearchParams(query)) }, true);
  if (operation.deprecated) faults.push("deprecated");
  const schema = operation.requestBody?.content["application/json"]?.schema;
  // A body with several allowed shapes lists its fields in each of them.
  const closed = { ...schema, additionalProperties: !schema?.properties };
  if (call.body) faults.push(...faultsOf(closed, JSON.parse(call.body), false));
  else if (operation.requestBody?.required) faults.push("no body");
  return { name: operation.operationId, faults };
}
