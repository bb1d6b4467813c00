paths:
  /roster:
    get:
      operationId: getRoster
      tags: [Agency]
      summary: Read the roster, the retired too
      x-roles: [admin]
      responses: &roster
        "200":
          description: The whole roster.
          content: {application/json: {schema: {$ref: Roster}}}
    post:
      operationId: changeRoster
      tags: [Agency]
      summary: Add entries to the roster, or replace those with the same ids
      description: It takes 8 MiB. A unit that is on a call or holds a patient cannot be retired.
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                units: {type: [array, "null"], items: {$ref: UnitEntry}}
                stations: {type: [array, "null"], items: {$ref: PlaceEntry}}
                hospitals: {type: [array, "null"], items: {$ref: PlaceEntry}}
                run_cards: {type: [array, "null"], items: {$ref: RunCard}}
      responses: *roster
  /import/{id}:
    post:
      operationId: importFile
      tags: [Agency]
      summary: Import a file of units, stations, hospitals, run cards or people
      description: It adds and changes, and never removes. One bad row stops the whole file.
      x-roles: [admin]
      x-problems: [404 not_found]
      parameters:
        - {name: id, in: path, required: true, description: "What the file lists.", schema: {type: string, enum: [units, stations, hospitals, run_cards, people]}}
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/preview"
      requestBody: {description: "Delimited text or a workbook, of 8 MiB at most.", required: true, content: {"*/*": {}}}
      responses:
        "200":
          description: What it did, or would do.
          content: {application/json: {schema: {$ref: Imported}}}
  /map:
    get:
      operationId: getMapTiles
      tags: [Agency]
      summary: Read where the map's background comes from
      x-roles: [chief, officer, dispatcher, admin]
      responses: &tiles
        "200":
          description: The tiles in use.
          content: {application/json: {schema: {allOf: [{$ref: MapTiles}], required: [tiles, attribution]}}}
    post:
      operationId: setMapTiles
      tags: [Agency]
      summary: Set where the map's background comes from
      x-roles: [admin]
      requestBody: {required: true, content: {application/json: {schema: {$ref: MapTiles}}}}
      responses: *tiles
  /nemsis:
    get:
      operationId: getNemsisAgency
      tags: [Agency]
      summary: Read the agency's NEMSIS identifiers
      x-roles: [admin]
      responses: &nemsis
        "200":
          description: The identifiers, each empty until they are set.
          content: {application/json: {schema: {$ref: NemsisAgency}}}
    post:
      operationId: setNemsisAgency
      tags: [Agency]
      summary: Set the agency's NEMSIS identifiers
      x-roles: [admin]
      requestBody: {required: true, content: {application/json: {schema: {$ref: NemsisAgency}}}}
      responses: *nemsis
components:
  schemas:
    Roster:
      type: object
      required: [units, stations, hospitals, run_cards]
      properties:
        units: {type: array, items: {$ref: RosterUnit}}
        stations: {type: array, items: {$ref: RosterPlace}}
        hospitals: {type: array, items: {$ref: RosterPlace}}
        run_cards: {type: array, items: {$ref: RunCard}}
    RosterUnit: {allOf: [{$ref: UnitEntry}], required: [station]}
    RosterPlace: {allOf: [{$ref: PlaceEntry}], required: [name]}
    UnitEntry:
      type: object
      required: [id, type]
      dependentRequired: &both {lat: [lon], lon: [lat]}
      properties:
        id: {$ref: Id}
        type: {$ref: UnitType}
        station: {type: string, maxLength: 64}
        lat: {$ref: Latitude}
        lon: {$ref: Longitude}
        retired: {type: boolean, description: "It is off the boards and out of the figures. Its records still count."}
    PlaceEntry:
      description: A station or a hospital.
      type: object
      required: [id]
      dependentRequired: *both
      properties:
        id: {$ref: Id}
        name: {type: string, maxLength: 200}
        lat: {$ref: Latitude}
        lon: {$ref: Longitude}
        retired: {type: boolean}
    RunCard:
      type: object
      required: [id, stations]
      properties:
        id: {$ref: Id, description: "The area."}
        stations: {type: array, items: {$ref: Id}, minItems: 1, maxItems: 100, description: "First due first."}
        retired: {type: boolean}
    MapTiles:
      type: object
      properties:
        tiles: {type: string, description: "An https address with {z}, {x} and {y}. Empty, the default, gives no background."}
        attribution: {type: string}
    NemsisAgency:
      type: object
      required: [state_id, number, state]
      properties:
        state_id: {type: string, maxLength: 50}
        number: {type: string, maxLength: 15}
        state: {type: string, maxLength: 2, description: "The state's two-digit ANSI code: 24 for Maryland."}
