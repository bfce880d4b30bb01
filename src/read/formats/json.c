/* Node-link JSON, as NetworkX, D3, Cytoscape and vis.js write it, VOSviewer's, and egoscope's own
 * export. Links may come before nodes, and their ends may be ids or positions in the nodes, so both
 * are kept until the end. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/reader/json_walk.h"
#include "read/text/names.h"

#define NO_HANDLE UINT32_MAX

typedef struct {
    Handle id; /* its id, else its name, else NO_HANDLE */
    bool has_id;
    size_t label_end, data_end; /* in `labels` and `data`, where the next node's begin */
} Node;

typedef struct {
    Reader *reader;
    JsonWalk walk;
    Node *nodes;
    Edge *links;
    double *weights;
    size_t node_count, node_capacity, link_count, link_capacity, weight_capacity;
    Buffer labels, tuple;
    Buffer data; /* the nodes' attributes */
    bool has_links, says_edges, has_text_ids, has_text_ends;
    bool has_items; /* as VOSviewer calls its nodes */

    /* Of an export, and the ego in hand. */
    bool is_export, ego_has_network;
    Handle centre;
    Buffer centre_label;
} Json;

/* NetworkX writes a tuple as an array; it becomes "0, 1". D3 replaces a link's ends by its nodes.
 */
static bool take_id(Json *json, const cJSON *value, Handle *handle, bool *is_text)
{
    Job *job = json->reader->job;
    if (cJSON_IsObject(value))
        value = MEMBER(value, "id", "index", "name");
    Text id = trim_name(scalar_text(value));
    if (value && cJSON_IsArray(value)) {
        buffer_clear(&json->tuple);
        for (const cJSON *part = value->child; part; part = part->next) {
            Text text = scalar_text(part);
            if (!text.length)
                return reader_fail(json->reader,
                                   "an id that is not a number, a string or a flat list of them");
            if (!buffer_add(&json->tuple, text, job) ||
                !buffer_append(&json->tuple, ", ", part->next ? 2 : 0, job))
                return false;
        }
        id = text_in(&json->tuple);
    }
    *handle = NO_HANDLE;
    *is_text |= id.length && !scalar_is_number(value);
    return !id.length || reader_handle(json->reader, id, handle);
}

/* One object inside, such as "attributes" or VOSviewer's "weights", counts as part of the node. */
static bool keep_data(Json *json, const cJSON *node)
{
    bool ok = true;
    if (!cJSON_IsObject(node) || json->is_export)
        return true;
    for (const cJSON *member = node->child; ok && member; member = member->next) {
        bool is_nested = cJSON_IsObject(member);
        for (const cJSON *part = is_nested ? member->child : member; ok && part;
             part = is_nested ? part->next : nullptr) {
            ok = reader_hold_attribute(json->reader, &json->data, text_of(part->string),
                                       scalar_text(part));
        }
    }
    return ok;
}

static bool add_node(Json *json, const cJSON *value)
{
    Job *job = json->reader->job;
    const cJSON *id = cJSON_IsObject(value) ? MEMBER(value, "id", "key") : value;
    Text label = text_or(scalar_text(MEMBER(value, "label")), scalar_text(MEMBER(value, "name")));
    label = text_or(label, scalar_text(MEMBER(MEMBER(value, "attributes"), "label", "name")));
    Node node = {.has_id = id != nullptr, .label_end = json->labels.length + label.length};
    if (!take_id(json, id ? id : MEMBER(value, "name", "label"), &node.id, &json->has_text_ids) ||
        !buffer_add(&json->labels, label, job) ||
        !RESERVE(job, json->nodes, json->node_capacity, json->node_count + 1))
        return false;
    bool ok = keep_data(json, value);
    node.data_end = json->data.length;
    json->nodes[json->node_count++] = node;
    return ok;
}

static bool keep_link(Json *json, Edge link, double weight)
{
    Job *job = json->reader->job;
    if (!RESERVE(job, json->links, json->link_capacity, json->link_count + 1) ||
        !RESERVE(job, json->weights, json->weight_capacity, json->link_count + 1))
        return false;
    json->links[json->link_count] = link;
    json->weights[json->link_count++] = weight;
    return true;
}

static const cJSON *find_weight(const cJSON *link)
{
    const cJSON *weight = MEMBER(link, "weight");
    if (!weight)
        weight = MEMBER(MEMBER(link, "attributes", "data"), "weight", "value");
    return weight ? weight : MEMBER(link, "value", "strength");
}

static bool add_link(Json *json, const cJSON *value)
{
    Reader *reader = json->reader;
    bool is_list = cJSON_IsArray(value);
    const cJSON *source =
        is_list ? cJSON_GetArrayItem(value, 0) : MEMBER(value, "source", "from", "source_id");
    const cJSON *target =
        is_list ? cJSON_GetArrayItem(value, 1) : MEMBER(value, "target", "to", "target_id");
    const cJSON *weighed = is_list ? cJSON_GetArrayItem(value, 2) : value;
    if (is_list && cJSON_GetArrayItem(value, 3))
        return reader_fail(reader, "a link is a list of more than two ends and a weight");
    if (cJSON_IsObject(weighed))
        weighed = find_weight(weighed);
    Edge link;
    double weight = 1;
    if (!take_id(json, source, &link.u, &json->has_text_ends) ||
        !take_id(json, target, &link.w, &json->has_text_ends) ||
        !reader_weight(reader, scalar_text(weighed), &weight))
        return false;
    if (link.u != NO_HANDLE && link.w != NO_HANDLE)
        return keep_link(json, link, weight);
    reader_count(reader, &reader->missing_ends);
    return true;
}

/* Cytoscape.js may keep nodes and links in one list. */
static bool add_element(Json *json, const cJSON *value)
{
    bool is_node = MEMBER(value, "id") && !MEMBER(value, "source", "from", "target", "to");
    return (is_node ? add_node : add_link)(json, value);
}

/* Cytoscape wraps each in {"data": ...}. */
static bool take_record(Json *json, bool (*add)(Json *, const cJSON *))
{
    cJSON *value = walk_take(&json->walk);
    const cJSON *data = MEMBER(value, "data");
    bool is_wrapped = cJSON_IsObject(data) && !MEMBER(value, "id", "source", "from");
    bool ok = value && add(json, is_wrapped ? data : value);
    cJSON_Delete(value);
    return ok;
}

static bool visit_node(void *context, [[maybe_unused]] const char *key)
{
    return take_record(context, add_node);
}

static bool visit_link(void *context, [[maybe_unused]] const char *key)
{
    return take_record(context, add_link);
}

static bool visit_element(void *context, [[maybe_unused]] const char *key)
{
    return take_record(context, add_element);
}

static bool set_centre(Json *json, const cJSON *id)
{
    return take_id(json, id, &json->centre, &json->has_text_ends);
}

static bool set_centre_label(Json *json, const cJSON *label)
{
    return buffer_add(&json->centre_label, scalar_text(label), json->reader->job);
}

static bool visit_graph(void *context, const char *key);

static bool visit_ego_member(void *context, const char *key)
{
    Json *json = context;
    if (strcmp(key, "id") == 0)
        return take_record(json, set_centre);
    if (strcmp(key, "label") == 0)
        return take_record(json, set_centre_label);
    if (strcmp(key, "network") != 0)
        return walk_skip(&json->walk);
    json->ego_has_network = true;
    return walk_members(&json->walk, visit_graph, json);
}

/* An ego-network leaves out its centre, which is tied to every node in it. */
static bool visit_ego(void *context, [[maybe_unused]] const char *key)
{
    Json *json = context;
    Reader *reader = json->reader;
    size_t first = json->node_count;
    json->centre = NO_HANDLE;
    json->ego_has_network = false;
    buffer_clear(&json->centre_label);
    if (!walk_members(&json->walk, visit_ego_member, json))
        return false;
    if (!json->ego_has_network)
        return reader_fail(reader, "this export holds no edges; write it again with --network");
    if (json->centre == NO_HANDLE)
        return reader_fail(reader, "an ego without an id");
    for (size_t i = first; i < json->node_count; i++)
        if (json->nodes[i].id != NO_HANDLE &&
            !keep_link(json, (Edge){json->centre, json->nodes[i].id}, 1))
            return false;
    return builder_declare(reader->builder, json->centre) &&
           reader_label(reader, json->centre, text_in(&json->centre_label));
}

static bool visit_graph(void *context, const char *key)
{
    static const char *const link_keys[] = {"links", "edges", nullptr};
    static const char *const wrapper_keys[] = {"graph", "elements", "network", nullptr};
    Json *json = context;
    Text name = text_of(key);
    char first = 0;
    if (!walk_peek(&json->walk, &first))
        return false;
    if (first == '[' && text_is(name, "incidences") && json->walk.depth == 1)
        return reader_fail(
            json->reader, "the Hypergraph Interchange Format, which is not read; make a table with "
                          "jq -r '.incidences[] | [.node, .edge] | @csv', and open that with "
                          "--no-header --project left");
    JsonVisitor *visit = nullptr;
    if (first == '[' &&
        (text_is(name, "nodes") || (text_is(name, "items") && json->walk.depth == 2)))
        visit = visit_node;
    else if (first == '[' && text_is_one_of(name, link_keys))
        visit = visit_link;
    else if (first == '[' && text_is(name, "elements"))
        visit = visit_element;
    else if (first == '[' && text_is(name, "egos") && json->walk.depth == 1)
        visit = visit_ego;
    else if (first == '{' && text_is_one_of(name, wrapper_keys))
        visit = visit_graph;
    else if (first == '{' && text_is(name, "nodes"))
        return reader_caution(
                   json->reader, json->reader->scanner.line,
                   "\"nodes\" is not a list, so its labels and lone vertices are not read") &&
               walk_skip(&json->walk);
    json->has_links |= visit == visit_link || visit == visit_element || visit == visit_ego;
    json->says_edges |= visit == visit_link && text_is(name, "edges");
    json->has_items |= visit && text_is(name, "items");
    json->is_export |= visit == visit_ego;
    return visit ? walk_members(&json->walk, visit, json) : walk_skip(&json->walk);
}

static bool walk_document(Json *json)
{
    char first = 0;
    if (!walk_peek(&json->walk, &first))
        return false;
    json->has_links = first == '[';
    if (!walk_members(&json->walk, first == '[' ? visit_element : visit_graph, json) ||
        !walk_peek(&json->walk, &first))
        return false;
    if (first)
        return reader_fail(json->reader, "bad JSON: more follows the end of the document");
    json->reader->scanner.line = 0;
    return json->has_links ||
           reader_fail(json->reader, "JSON, but without a list of \"links\" or \"edges\"");
}

/* Only if the ends may be positions, and so are all below the number of nodes. */
static bool check_ends_are_ids(const Json *json, bool *are_ids)
{
    bool *is_id = allocate_zeroed(json->reader->job, json->node_count, sizeof *is_id);
    if (!is_id)
        return false;
    for (size_t i = 0; i < json->node_count; i++)
        if (json->nodes[i].id < json->node_count)
            is_id[json->nodes[i].id] = true;
    *are_ids = true;
    for (size_t i = 0; i < json->link_count; i++)
        *are_ids &= is_id[json->links[i].u] && is_id[json->links[i].w];
    free(is_id);
    return true;
}

/* A small number is its own handle. */
static bool ends_may_be_positions(const Json *json)
{
    for (size_t i = 0; i < json->link_count; i++)
        if (MAX(json->links[i].u, json->links[i].w) >= MIN(json->node_count, DIRECT_HANDLES))
            return false;
    return !json->is_export && (json->link_count || !json->has_text_ids);
}

/* D3 and NetworkX 1 mean positions; later versions mean ids, and the latest say "edges". */
static bool choose_positions(Json *json, bool *by_position)
{
    bool are_ids = false, ids_are_positions = true;
    for (size_t i = 0; i < json->node_count; i++)
        ids_are_positions &= json->nodes[i].id == i;
    *by_position = ends_may_be_positions(json) && !json->has_items;
    if (!*by_position || ids_are_positions)
        return true;
    if (!check_ends_are_ids(json, &are_ids))
        return false;
    *by_position = !are_ids || (json->has_text_ids && !json->has_text_ends);
    return *by_position || json->has_text_ends || json->says_edges || !json->link_count ||
           reader_caution(json->reader, 0,
                          "took the ends of links as ids; if they are positions in \"nodes\", as "
                          "NetworkX 1 wrote them, use --input-format json-positions");
}

static bool hand_over(Json *json, bool by_position)
{
    Reader *reader = json->reader;
    const char *labels = buffer_string(&json->labels);
    for (size_t i = 0, start = 0; i < json->node_count; start = json->nodes[i++].label_end) {
        Node *node = &json->nodes[i];
        if (by_position && (!node->has_id || node->id == NO_HANDLE) &&
            !reader_numbered(reader, "", i, &node->id))
            return false;
        if (node->id == NO_HANDLE)
            return reader_fail(reader,
                               "node %s has no id, and the ends of the links are not positions",
                               grouped(i + 1).text);
        if (!builder_declare(reader->builder, node->id) ||
            !reader_give_held(reader, node->id,
                              text_after((Text){buffer_string(&json->data), node->data_end},
                                         i ? node[-1].data_end : 0)) ||
            !reader_label(reader, node->id, (Text){labels + start, node->label_end - start}))
            return false;
    }
    for (size_t i = 0; by_position && i < json->link_count; i++)
        json->links[i] = (Edge){json->nodes[json->links[i].u].id, json->nodes[json->links[i].w].id};
    reader->listed = json->is_export ? 0 : json->node_count;
    reader->variety = json->is_export   ? "egoscope's export"
                      : json->has_items ? "VOSviewer"
                                        : nullptr;
    return !json->link_count ||
           builder_edges(reader->builder, json->links, json->weights, nullptr, json->link_count);
}

static bool read_document(Reader *reader, bool by_position)
{
    Json json = {.reader = reader, .walk.reader = reader};
    bool ok = walk_document(&json) &&
              (by_position
                   ? ends_may_be_positions(&json) ||
                         reader_fail(reader, "the ends of the links are not positions in \"nodes\"")
                   : choose_positions(&json, &by_position)) &&
              hand_over(&json, by_position);
    free(json.nodes);
    free(json.links);
    free(json.weights);
    buffer_free(&json.labels);
    buffer_free(&json.tuple);
    buffer_free(&json.data);
    buffer_free(&json.centre_label);
    buffer_free(&json.walk.copy);
    return ok;
}

static bool recognise_json(const Preview *preview)
{
    Text text = text_trim(preview->text);
    if (!text_opens_with(text, "{["))
        return false;
    Text inside = text_trim(text_after(text, 1));
    return !inside.length || text_opens_with(inside, text.bytes[0] == '{' ? "\"}" : "{[]");
}

static bool read_json(Reader *reader, const Preview *)
{
    return read_document(reader, false);
}

static bool read_json_positions(Reader *reader, const Preview *)
{
    return read_document(reader, true);
}

const InputFormat JSON_FORMAT = {"json", "node-link JSON", false, recognise_json,
                                 .read = read_json};
const InputFormat JSON_POSITIONS_FORMAT = {"json-positions", "node-link JSON", false, nullptr,
                                           .read = read_json_positions};
