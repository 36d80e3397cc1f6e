import type { Example } from './example.js';

const openApi: Example = {
  id: 'openapi',
  name: 'OpenAPI',
  about: 'A form for each operation. The request is built as you type, and is not sent.',
  schema: `openapi: 3.1.0
info: { title: Bike hire, version: '1' }
servers:
  - url: https://bikes.example/v1
paths:
  /stations/{station}/hires:
    post:
      summary: Hire a bike
      parameters:
        - name: station
          in: path
          required: true
          schema: { enum: [harbour, market, park] }
        - name: dryRun
          in: query
          schema: { type: boolean }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Hire'
  /stations:
    get:
      summary: Find stations
      parameters:
        - name: near
          in: query
          schema: { type: string }
        - name: limit
          in: query
          schema: { type: integer, default: 20 }
components:
  schemas:
    Hire:
      type: object
      required: [rider, hours]
      properties:
        id: { type: string, readOnly: true }
        rider: { type: string, format: email }
        hours: { type: integer, minimum: 1 }
        bike: { enum: [City, Cargo, Tandem] }
`,
  data: { station: 'harbour', rider: 'ines@example.com', hours: 2 },
};

const mongo: Example = {
  id: 'mongodb',
  name: 'MongoDB',
  about: 'A collection’s validator as a form. Longs and decimals keep every digit.',
  schema: {
    $jsonSchema: {
      bsonType: 'object',
      title: 'Meter reading',
      required: ['meter', 'takenAt', 'wattHours'],
      properties: {
        meter: { bsonType: 'objectId' },
        takenAt: { bsonType: 'date' },
        wattHours: { bsonType: 'long', minimum: 0 },
        price: { bsonType: 'decimal' },
        estimated: { bsonType: 'bool' },
      },
    },
  },
  data: {
    meter: '65f1c0ffee00112233445566',
    takenAt: '2027-03-01T08:30:00Z',
    wattHours: '9007199254740993',
    price: '0.3140',
  },
};

const mcpTools: Example = {
  id: 'mcp',
  name: 'MCP tools',
  about: 'A server’s answer to tools/list, with a form for each tool.',
  schema: {
    tools: [
      {
        name: 'water_plants',
        title: 'Water the plants',
        description: 'Opens one valve of the greenhouse.',
        inputSchema: {
          type: 'object',
          properties: {
            bed: { enum: ['Herbs', 'Tomatoes', 'Seedlings'] },
            litres: { type: 'number', maximum: 40, default: 5 },
            feed: { type: 'boolean', title: 'Add plant food' },
          },
          required: ['bed', 'litres'],
        },
      },
      {
        name: 'open_roof',
        title: 'Open the roof',
        inputSchema: { type: 'object', properties: { percent: { type: 'integer', maximum: 100 } } },
      },
    ],
  },
  data: { bed: 'Tomatoes' },
};

const mcpQuestion: Example = {
  id: 'elicitation',
  name: 'MCP question',
  about: 'An elicitation: a server asks the person, and gets a checked answer.',
  schema: {
    method: 'elicitation/create',
    params: {
      message: 'Frost is forecast. Which beds should be heated?',
      requestedSchema: {
        type: 'object',
        properties: {
          beds: { type: 'array', items: { type: 'string', enum: ['Herbs', 'Tomatoes', 'Seedlings'] } },
          degrees: { type: 'integer', minimum: 2, default: 8 },
        },
        required: ['beds'],
      },
    },
  },
  data: { beds: ['Seedlings'] },
};

const mutator: Example = {
  id: 'mutator',
  name: 'Locospec mutator',
  about: 'Attributes and their rules become fields. What the server generates is left out.',
  schema: {
    name: 'add_supplier',
    type: 'mutator',
    label: 'Add a supplier',
    dbOp: 'insert',
    attributes: {
      id: { type: 'uuid', primaryKey: true, generations: [{ type: 'uuid' }] },
      name: { type: 'string', validations: [{ type: 'required', message: 'Name the supplier' }] },
      orders_to: { type: 'string', validations: [{ type: 'email' }] },
      terms: {
        type: 'string',
        options: [
          { const: 'prepaid', title: 'In advance' },
          { const: 'net30', title: 'Within 30 days' },
        ],
      },
      since: { type: 'date' },
    },
  },
  data: { name: 'Hill Farm Dairy', terms: 'net30' },
};

export const sources = [openApi, mongo, mcpTools, mcpQuestion, mutator];
