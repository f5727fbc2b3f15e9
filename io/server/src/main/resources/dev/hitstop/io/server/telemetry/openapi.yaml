openapi: 3.1.0
info:
  title: Hitstop telemetry
  version: "1"
  description: |
    The live matches of `hitstop serve`, and their events.

    Every event carries the version `v`. Within a version, fields and types of event may be
    added, so ignore those that you do not know.

    Lengths are in world units, of which the screen is 320 by 240. The origin is the centre of the
    stage's floor, x runs right, and y runs down. Players 1 and 3 are side 1, 2 and 4 side 2.

    Any route may answer with an `Error`: 401 without the token, 403 to another site's page or
    under a foreign host name, 413, 414 and 431 for a request that is too large, 429 for too many.
security:
  - {}
  - bearer: []
  - query: []

paths:
  /api/matches:
    get:
      operationId: listMatches
      summary: The live matches, those of training sessions included, by id.
      responses:
        "200":
          description: The matches.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Match" } }
    post:
      operationId: startMatch
      summary: Starts a match at 60 ticks a second.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewMatch" }
      responses:
        "201":
          description: The match, whose path is in `Location`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Match" }
        "400": { $ref: "#/components/responses/Error", description: A field is wrong. }
        "404": { $ref: "#/components/responses/Error", description: No such fighter or stage. }
        "422": { $ref: "#/components/responses/Error", description: A fighter cannot be played. }
        "429": { $ref: "#/components/responses/Error", description: Too many matches. }

  /api/matches/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: getMatch
      summary: One live match.
      responses:
        "200":
          description: The match.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Match" }
        "404": { $ref: "#/components/responses/Error", description: No such live match. }
    delete:
      operationId: endMatch
      summary: Ends a match where it stands. Another takes the place of a demo match.
      responses:
        "204": { description: It has ended. }
        "404": { $ref: "#/components/responses/Error", description: No such live match. }
        "409": { $ref: "#/components/responses/Error", description: It is a training session's. }

  /api/matches/{id}/keys:
    parameters:
      - $ref: "#/components/parameters/id"
    put:
      operationId: holdKeys
      summary: Sets the keys that a person holds, until they are set again.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/HeldKeys" }
      responses:
        "204": { description: "They count from the next tick, and for at least one." }
        "400": { $ref: "#/components/responses/Error", description: A field is wrong. }
        "404": { $ref: "#/components/responses/Error", description: No such live match. }
        "409": { $ref: "#/components/responses/Error", description: That player is no person. }

  /api/matches/{id}/events:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: streamMatch
      summary: The events of one match from now on. The stream ends with the match.
      description: |
        Server-Sent Events, each a `data` line that holds one `Event`. A request to upgrade gets
        a WebSocket instead, with one `Event` in each text message. On it the client may send
        `HeldKeys`; any other message closes it with code 1008 and the reason.
      parameters:
        - $ref: "#/components/parameters/types"
        - $ref: "#/components/parameters/every"
        - $ref: "#/components/parameters/filter"
        - $ref: "#/components/parameters/dialect"
      responses:
        "101": { description: A WebSocket. }
        "200": { $ref: "#/components/responses/Events" }
        "400": { $ref: "#/components/responses/Error", description: A parameter is wrong. }
        "404": { $ref: "#/components/responses/Error", description: No such live match. }
        "429": { $ref: "#/components/responses/Error", description: Too many subscribers. }

  /api/events:
    get:
      operationId: streamAll
      summary: The events of all matches from now on, in the same two forms.
      parameters:
        - $ref: "#/components/parameters/types"
        - $ref: "#/components/parameters/every"
        - $ref: "#/components/parameters/filter"
        - $ref: "#/components/parameters/dialect"
        - name: session
          in: query
          description: Only the matches of this training session. The stream ends with it.
          schema: { type: integer, minimum: 1 }
      responses:
        "101": { description: A WebSocket. }
        "200": { $ref: "#/components/responses/Events" }
        "400": { $ref: "#/components/responses/Error", description: A parameter is wrong. }
        "404": { $ref: "#/components/responses/Error", description: No such session. }
        "429": { $ref: "#/components/responses/Error", description: Too many subscribers. }

  /api/library:
    get:
      operationId: getLibrary
      summary: The names that a new match may use.
      responses:
        "200":
          description: The names.
          content:
            application/json:
              schema:
                type: object
                required: [fighters, stages, agents]
                properties:
                  fighters: { type: array, items: { type: string } }
                  stages: { type: array, items: { type: string } }
                  agents: { type: array, items: { type: string } }

  /health:
    get:
      operationId: getHealth
      summary: Whether the arena answers.
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema:
                type: object
                required: [status, matches, subscribers]
                properties:
                  status: { const: ok }
                  matches: { type: integer }
                  subscribers: { type: integer }
        "503": { $ref: "#/components/responses/Error", description: It has stalled. }

  /metrics:
    get:
      operationId: getMetrics
      summary: The meters, for Prometheus.
      responses:
        "200":
          description: Prometheus's text format.
          content:
            text/plain:
              schema: { type: string }

  /openapi.yaml:
    get:
      operationId: getDescription
      summary: This file.
      responses:
        "200":
          description: This file.
          content:
            application/yaml:
              schema: { type: string }

  /grafana.json:
    get:
      operationId: getDashboard
      summary: A Grafana dashboard of the meters, to import.
      responses:
        "200":
          description: The dashboard.
          content:
            application/json:
              schema: { type: object }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, description: Needed if the server has a token. }
    query:
      type: apiKey
      in: query
      name: token
      description: For clients that cannot set a header. At `/` it is traded for a cookie.

  parameters:
    id:
      name: id
      in: path
      required: true
      schema: { type: integer, format: int64 }
    types:
      name: types
      in: query
      description: The types of event to send; all by default. A `gap` is always sent.
      explode: false
      schema: { type: array, items: { $ref: "#/components/schemas/EventType" } }
    every:
      name: every
      in: query
      description: Sends the frames whose tick is a multiple of this.
      schema: { type: integer, minimum: 1, default: 1 }
    filter:
      name: filter
      in: query
      description: |
        Sends the events for which this expression is true. It may use the match's values after
        the event's tick, such as `p1_life`, and any plain field of an event, such as `type` or
        `damage`. A field that the event lacks is 0 or empty.
      schema: { type: string, maxLength: 2000 }
    dialect:
      name: dialect
      in: query
      description: The language of the filter.
      schema:
        enum: [mugen-b1, mugen, mugen2002, tombstone, mindcode, mindcode7]
        default: mugen-b1

  responses:
    Error:
      description: A refusal.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Events:
      description: Server-Sent Events. The schema is that of each one's data.
      content:
        text/event-stream:
          schema: { $ref: "#/components/schemas/Event" }

  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error: { type: string }
        line: { type: integer, description: "Of a fault in a filter, from 1." }
        column: { type: integer }

    NewMatch:
      type: object
      additionalProperties: false
      properties:
        p1: { type: string, default: ember, description: A bundled name or a path under `--chars`. }
        p2: { type: string, default: anvil }
        p1_agent: { $ref: "#/components/schemas/Agent" }
        p2_agent: { $ref: "#/components/schemas/Agent" }
        stage: { type: string, description: A path under `--chars`; empty for the bundled stage. }
        seed: { type: [integer, string], description: 64 bits. Random by default. }

    Agent:
      type: string
      default: bot
      description: |
        `idle`, `random`, `bot`, `ai`, `ai:LEVEL`, `search` or `person`. A person's keys come over
        the WebSocket or the keys route, and the match ends after 30 seconds with neither keys
        nor a stream of its own.

    HeldKeys:
      type: object
      additionalProperties: false
      required: [keys]
      properties:
        keys: { $ref: "#/components/schemas/Keys" }
        player: { type: integer, description: The first person by default. }

    Keys:
      type: string
      pattern: "^[UDLRabcxyzs]*$"
      description: The keys held. Left and right are the screen's, and s is start.

    Match:
      type: object
      required: [id, kind, tick, seed, rounds_to_win, fighters, stage]
      properties:
        id: { type: integer, format: int64, description: Never used again by this server. }
        kind: { enum: [demo, requested, training] }
        session: { type: integer, description: The number of a training match's session. }
        tick: { type: integer }
        seed: { type: string, description: "In decimal, since JavaScript would round it." }
        rounds_to_win: { type: integer }
        fighters:
          description: Those of side 1, then those of side 2.
          type: array
          items:
            type: object
            required: [side, fighter, name, agent]
            properties:
              side: { enum: [1, 2] }
              fighter: { type: string, description: The name by which the server finds it. }
              name: { type: string, description: The name to show. It is its author's text. }
              agent: { type: [string, "null"], description: Null in a training match. }
        stage:
          type: object
          required: [name, left, right, floor]
          properties:
            name: { type: string }
            left: { type: number, description: The furthest that the screen's edge can go. }
            right: { type: number }
            floor:
              type: number
              description: "The screen's top is at `camera_y - floor`, its centre at `camera_x`."

    EventType:
      enum:
        - frame
        - round_started
        - state_changed
        - hit
        - guard
        - combo
        - spawn
        - warning
        - ko
        - round_ended
        - match_ended
        - gap

    Event:
      description: A match's events come in order, and a tick's frame after its other events.
      oneOf:
        - $ref: "#/components/schemas/frame"
        - $ref: "#/components/schemas/round_started"
        - $ref: "#/components/schemas/state_changed"
        - $ref: "#/components/schemas/hit"
        - $ref: "#/components/schemas/guard"
        - $ref: "#/components/schemas/combo"
        - $ref: "#/components/schemas/spawn"
        - $ref: "#/components/schemas/warning"
        - $ref: "#/components/schemas/ko"
        - $ref: "#/components/schemas/round_ended"
        - $ref: "#/components/schemas/match_ended"
        - $ref: "#/components/schemas/gap"
      discriminator: { propertyName: type }

    Head:
      type: object
      required: [v, type, match, tick]
      properties:
        v: { const: 1 }
        type: { $ref: "#/components/schemas/EventType" }
        match: { type: integer, format: int64 }
        tick: { type: integer, description: "The match's own, from 1." }

    frame:
      description: The match after a tick, with all that is needed to draw it.
      $ref: "#/components/schemas/Head"
      required:
        [round_no, round_state, timer, camera_x, camera_y, p1_wins, p2_wins, players, helpers, projectiles]
      properties:
        type: { const: frame }
        round_no: { type: integer }
        round_state:
          type: integer
          description: 0 opening, 1 intro, 2 fighting, 3 decided, 4 closing.
        timer: { type: integer, description: The ticks left; negative without a limit. }
        camera_x: { $ref: "#/components/schemas/Length" }
        camera_y: { $ref: "#/components/schemas/Length" }
        p1_wins: { type: integer, description: The rounds that side 1 has won. }
        p2_wins: { type: integer }
        players: { type: array, items: { $ref: "#/components/schemas/Character" } }
        helpers: { type: array, items: { $ref: "#/components/schemas/Character" } }
        projectiles: { type: array, items: { $ref: "#/components/schemas/Projectile" } }

    Length:
      type: [number, "null"]
      description: To a thousandth of a world unit. Null if a character made it infinite.

    Figure:
      description: Anything that is drawn.
      type: object
      required: [player, fighter, x, y, vx, vy, facing, anim, sprite, hurt_boxes, attack_boxes]
      properties:
        player: { type: integer, description: "The player that it is, or belongs to." }
        fighter:
          type: integer
          description: Whose sprites it shows, as an index into the match's `fighters`.
        x: { $ref: "#/components/schemas/Length", description: "Its axis, with any draw offset." }
        y: { $ref: "#/components/schemas/Length" }
        vx: { $ref: "#/components/schemas/Length", description: "In a tick, to the right." }
        vy: { $ref: "#/components/schemas/Length" }
        facing: { enum: [1, -1], description: 1 is right. }
        anim: { type: integer, description: The number of its action. }
        sprite: { $ref: "#/components/schemas/Sprite" }
        hurt_boxes: { $ref: "#/components/schemas/Boxes" }
        attack_boxes: { $ref: "#/components/schemas/Boxes" }

    Sprite:
      description: |
        Null if the figure is blank or invisible, or shows one of M.U.G.E.N's shared effects.
        To draw it: go to the figure's x and y; scale by `facing * scale_x` and `scale_y`; move by
        this x and y; flip; draw the picture about its own axis.
      type: [object, "null"]
      required: [group, image, x, y, flip_x, flip_y, scale_x, scale_y]
      properties:
        group: { type: integer }
        image: { type: integer }
        x: { type: integer, description: In the sprite's pixels. }
        y: { type: integer }
        flip_x: { type: boolean }
        flip_y: { type: boolean }
        scale_x: { type: [number, "null"], description: World units in a pixel. }
        scale_y: { type: [number, "null"] }

    Boxes:
      description: |
        In the order of their file. Each is left, top, right and bottom, in world units from the
        figure's axis, as if it faced right: a box's x on the stage is `x + facing * left`.
      type: array
      items:
        type: array
        minItems: 4
        maxItems: 4
        items: { $ref: "#/components/schemas/Length" }

    Character:
      description: A player or a helper.
      $ref: "#/components/schemas/Figure"
      required:
        [helper, state, state_time, state_type, move_type, ctrl, hit_pause, life, life_max, power, power_max, keys]
      properties:
        helper: { $ref: "#/components/schemas/Helper" }
        state: { type: integer }
        state_time: { type: integer }
        state_type: { enum: [S, C, A, L], description: "Standing, crouching, airborne or lying." }
        move_type: { enum: [I, A, H], description: "Idle, attacking or being hit." }
        ctrl: { type: boolean }
        hit_pause: { type: integer, description: The ticks for which a hit still freezes it. }
        life: { type: integer }
        life_max: { type: integer }
        power: { type: integer, description: Its side's. }
        power_max: { type: integer }
        keys: { $ref: "#/components/schemas/Keys" }

    Projectile:
      $ref: "#/components/schemas/Figure"
      required: [id]
      properties:
        id: { type: integer, description: Its ProjID. }

    Helper:
      type: integer
      description: 0 for the player itself, and n for the n-th helper that the player has made.

    round_started:
      $ref: "#/components/schemas/Head"
      required: [round_no, players]
      properties:
        type: { const: round_started }
        round_no: { type: integer }
        players:
          type: array
          items:
            type: object
            required: [player, name, life]
            properties:
              player: { type: integer }
              name: { type: string }
              life: { type: integer }

    state_changed:
      $ref: "#/components/schemas/Head"
      required: [player, helper, state, previous_state]
      properties:
        type: { const: state_changed }
        player: { type: integer }
        helper: { $ref: "#/components/schemas/Helper" }
        state: { type: integer }
        previous_state: { type: integer }

    Contact:
      $ref: "#/components/schemas/Head"
      required: [attacker, defender, helper, damage, life]
      properties:
        attacker: { type: integer, description: "The player whose attack, helper or projectile it is." }
        defender: { type: integer }
        helper: { $ref: "#/components/schemas/Helper", description: Which of the defender's was struck. }
        damage: { type: integer, description: All that the defender is to lose by this tick's hits. }
        life: { type: integer, description: What it has before that loss. }

    hit:
      description: An attack that was not blocked.
      $ref: "#/components/schemas/Contact"
      required: [combo]
      properties:
        type: { const: hit }
        combo: { type: integer, description: "The hits taken without recovering, with this one." }

    guard:
      description: An attack that was blocked.
      $ref: "#/components/schemas/Contact"
      properties:
        type: { const: guard }

    combo:
      description: A player has recovered from two hits or more, or the round was decided first.
      $ref: "#/components/schemas/Head"
      required: [attacker, defender, hits, damage]
      properties:
        type: { const: combo }
        attacker: { type: integer, description: The player who landed the last hit. }
        defender: { type: integer }
        hits: { type: integer }
        damage: { type: integer, description: The life lost since before the first hit. }

    spawn:
      description: A helper or a projectile was made.
      $ref: "#/components/schemas/Head"
      required: [kind, player, helper, id]
      properties:
        type: { const: spawn }
        kind: { enum: [helper, projectile] }
        player: { type: integer }
        helper: { $ref: "#/components/schemas/Helper", description: "The new one, or the projectile's maker." }
        id: { type: integer, description: The ID or ProjID that the character gave it. }

    warning:
      description: A character did something that M.U.G.E.N warns of. The match goes on.
      $ref: "#/components/schemas/Head"
      required: [kind, player, helper, state, message]
      properties:
        type: { const: warning }
        kind: { type: string, examples: [missing_state, missing_animation] }
        player: { type: integer }
        helper: { $ref: "#/components/schemas/Helper" }
        state: { type: integer }
        message: { type: string }

    ko:
      $ref: "#/components/schemas/Head"
      required: [player]
      properties:
        type: { const: ko }
        player: { type: integer, description: Who was knocked out. }

    round_ended:
      description: On the round's last tick, after the victory poses.
      $ref: "#/components/schemas/Head"
      required: [round_no, winner, ending, ticks, p1_life, p2_life]
      properties:
        type: { const: round_ended }
        round_no: { type: integer }
        winner: { enum: [0, 1, 2], description: "The side, or 0 for a draw." }
        ending: { enum: [ko, time] }
        ticks: { type: integer, description: From the players' gaining control to the decision. }
        p1_life: { type: integer, description: What side 1 had left. }
        p2_life: { type: integer }

    match_ended:
      description: The last event of a match, after its last frame.
      $ref: "#/components/schemas/Head"
      required: [outcome, winner, hits, result]
      properties:
        type: { const: match_ended }
        outcome: { enum: [finished, failed, stopped] }
        winner: { enum: [0, 1, 2], description: "The side; 0 for a draw, or unless it finished." }
        hits: { type: integer }
        result:
          type: object
          required: [checksum, warnings, failure]
          properties:
            checksum: { type: string, pattern: "^[0-9a-f]{16}$" }
            warnings: { type: integer }
            failure: { type: [string, "null"], description: Why it failed. }

    gap:
      description: |
        Stands for the events that the subscriber lost here by reading too slowly. The match and
        the tick say where the loss began.
      $ref: "#/components/schemas/Head"
      required: [lost]
      properties:
        type: { const: gap }
        lost:
          type: integer
          format: int64
          description: Counted after `types` and `every`, and before the filter.
