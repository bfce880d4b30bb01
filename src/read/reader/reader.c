#include "read/reader/reader.h"

#include "base/memory.h"
#include "base/random.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

static void free_edges(NamedBatch *batch)
{
    if (batch)
        buffer_free(&batch->names);
    free(batch);
}

static void free_records(RecordBatch *batch)
{
    buffer_free(&batch->text);
    free(batch->people);
    free(batch->records);
    free(batch->handles);
    free(batch->ids);
}

void reader_free(Reader *reader)
{
    scanner_close(&reader->scanner);
    buffer_free(&reader->cautions);
    buffer_free(&reader->first_row.ends[0]);
    buffer_free(&reader->first_row.ends[1]);
    buffer_free(&reader->scratch);
    buffer_free(&reader->mended[0]);
    buffer_free(&reader->mended[1]);
    free_edges(reader->batch);
    free_edges(reader->handed_batch);
    buffer_free(&reader->roles);
    buffer_free(&reader->weight_offer);
    free_records(&reader->waiting);
    free_records(&reader->handed);
    free(reader->arcs.edges);
    free(reader->arcs.weights);
    *reader = (Reader){};
}

bool reader_caution(Reader *reader, uint64_t line, const char *format, ...)
{
    Buffer *cautions = &reader->cautions;
    Job *job = reader->job;
    va_list values;
    va_start(values, format);
    bool ok = buffer_printf(cautions, job, "%s%s%s: ", reader->name, line ? ", line " : "",
                            line ? grouped(line).text : "") &&
              buffer_vprintf(cautions, job, format, values) &&
              buffer_append(cautions, "\n", 1, job);
    va_end(values);
    return ok;
}

bool reader_report(Reader *reader, Tally tally, const char *what)
{
    return !tally.count || reader_caution(reader, tally.first_line, "%s (%s in all)", what,
                                          grouped(tally.count).text);
}

bool reader_append_name(Reader *reader, Buffer *to, Text name)
{
    if (name.length > MAX_NAME_BYTES)
        return reader_fail(reader, "the name '%s' is longer than the limit of %s bytes",
                           excerpt(name).text, grouped(MAX_NAME_BYTES).text);
    return append_composed(to, name, reader->job);
}

static bool clean(Reader *reader, Text *name)
{
    buffer_clear(&reader->scratch);
    if (!reader_append_name(reader, &reader->scratch, trim_name(*name)))
        return false;
    *name = text_in(&reader->scratch);
    return true;
}

/* Names get their handles in rising order, so one above all that the guard has seen is new. Small
 * numbers are their own handles, and need no guard. */
static bool is_new_name(Handle handle, Handle *unguarded)
{
    if (handle < MAX(*unguarded, DIRECT_HANDLES))
        return false;
    *unguarded = handle + 1;
    return true;
}

bool reader_handle(Reader *reader, Text name, Handle *handle)
{
    if (!clean(reader, &name) || !(name.length || reader_fail(reader, "a vertex without an id")) ||
        !builder_handle(reader->builder, name, handle))
        return false;
    if (is_new_name(*handle, &reader->collection->unguarded))
        guard_note(&reader->guard, flaw_of_id(name), name, reader->scanner.line);
    return true;
}

bool reader_numbered(Reader *reader, const char *prefix, uint64_t number, Handle *handle)
{
    if (!*prefix && number < DIRECT_HANDLES) {
        *handle = (Handle)number;
        return true;
    }
    Short id;
    const char *end = write_decimal(stpcpy(id.text, prefix), number);
    return builder_handle(reader->builder, (Text){id.text, (size_t)(end - id.text)}, handle);
}

bool reader_list_vertex(Reader *reader, Text name, Handle *handle)
{
    reader->listed++;
    return reader_handle(reader, name, handle) && builder_declare(reader->builder, *handle);
}

bool reader_check_depth(Reader *reader, size_t depth)
{
    return depth <= MAX_NESTING ||
           reader_fail(reader, "nested deeper than the limit of %d", MAX_NESTING);
}

bool reader_check_count(Reader *reader, uint64_t count)
{
    return count <= MAX_VERTICES ||
           reader_fail(reader, "more vertices than the limit of %s", grouped(MAX_VERTICES).text);
}

bool reader_declare_range(Reader *reader, const char *prefix, uint64_t count, uint64_t records)
{
    enum { POLL_EVERY = 1 << 16 };
    if (count > 2 * records + MAX_UNSEEN_VERTICES)
        return reader_fail(
            reader, "it counts %s vertices, but the limit for those that no record names is %s",
            grouped(count).text, grouped(MAX_UNSEEN_VERTICES).text);
    for (uint64_t number = 1; number <= count; number++) {
        Handle vertex = 0;
        if (!reader_numbered(reader, prefix, number, &vertex) ||
            !builder_declare(reader->builder, vertex) ||
            !job_poll(reader->job, number - 1, POLL_EVERY))
            return false;
    }
    return true;
}

bool reader_label(Reader *reader, Handle vertex, Text label)
{
    if (!clean(reader, &label))
        return false;
    if (!label.length)
        return true;
    if (!builder_label(reader->builder, vertex, label))
        return false;
    guard_note(&reader->guard, flaw_of_label(label), label, reader->scanner.line);
    return true;
}

bool is_node_structure(Text name)
{
    static const char *const names[] = {"id", "key", "label", "name", nullptr};
    return text_is_one_of(name, names);
}

bool reader_attribute(Reader *reader, Handle vertex, Text name, Text value)
{
    Buffer *both = &reader->scratch;
    name = trim_name(name);
    value = trim_name(value);
    if (!builder_wants_attributes(reader->builder) || !name.length || is_missing(value) ||
        is_node_structure(name))
        return true;
    buffer_clear(both);
    if (!append_composed(both, name, reader->job))
        return false;
    size_t length = both->length;
    return append_composed(both, value, reader->job) &&
           builder_attribute(reader->builder, vertex, (Text){both->bytes, length},
                             text_after(text_in(both), length));
}

bool reader_hold_attribute(Reader *reader, Buffer *held, Text name, Text value)
{
    return !builder_wants_attributes(reader->builder) || !value.length ||
           (buffer_add_ended(held, name, reader->job) &&
            buffer_add_ended(held, value, reader->job));
}

bool reader_give_held(Reader *reader, Handle vertex, Text held)
{
    while (held.length) {
        Text name = text_of(held.bytes), value = text_of(held.bytes + name.length + 1);
        held = text_after(held, name.length + value.length + 2);
        if (!reader_attribute(reader, vertex, name, value))
            return false;
    }
    return true;
}

/* 1,234 is a little over one in much of the world, and over a thousand in the rest. */
static bool may_group_thousands(Text number)
{
    size_t comma = text_find(number, ",");
    return comma >= 1 && comma <= 3 && number.length == comma + 4 && number.bytes[0] != '0';
}

bool reader_weight(Reader *reader, Text text, double *weight)
{
    *weight = 1;
    if (!builder_wants_weights(reader->builder))
        return true;
    text = trim_name(text);
    if (parse_real(text, weight) || parse_truth(text, weight)) {
        reader->has_weights = true;
        if (may_group_thousands(text))
            reader_count(reader, &reader->doubtful_weights);
        return true;
    }
    *weight = 1;
    reader_count(reader, &reader->missing_weights);
    return is_missing(text) || !reader->options->lens[LENS_MIN_WEIGHT] ||
           reader_fail(reader, "the weight '%s' is not a number, which --min-weight needs",
                       excerpt(text).text);
}

static uint64_t line_of_edge(const NamedBatch *batch, size_t edge)
{
    const LineRun *run = batch->runs + batch->run_count - 1;
    while (run->first_edge > edge)
        run--;
    return run->first_line ? run->first_line + (edge - run->first_edge) : 0;
}

static Text name_of_end(const NamedBatch *batch, size_t end)
{
    size_t start = end ? batch->name_ends[end - 1] : 0;
    return (Text){batch->names.bytes + start, batch->name_ends[end] - start};
}

/* Runs on the builder's thread. */
static void give_edges(void *context)
{
    enum { AT_ONCE = 256 };
    NamedBatch *batch = context;
    bool ok = true;
    Handle ends[2] = {}, unguarded = *batch->unguarded;
    for (size_t first = 0; ok && first < batch->count; first += AT_ONCE) {
        Text names[2 * AT_ONCE];
        Handle handles[2 * AT_ONCE];
        Edge edges[AT_ONCE];
        size_t count = MIN(batch->count - first, AT_ONCE), named = 0;
        for (size_t end = 2 * first; end < 2 * (first + count); end++) {
            names[named] = name_of_end(batch, end);
            named += names[named].length > 0;
        }
        if (!builder_handles(batch->builder, names, named, handles))
            break;
        const Handle *next = handles;
        for (size_t i = 0; i < count; i++) {
            size_t end = 2 * (first + i);
            for (size_t side = !name_of_end(batch, end).length; side < 2; side++) {
                ends[side] = *next++;
                if (is_new_name(ends[side], &unguarded))
                    batch->new_ends[batch->new_count++] = (uint32_t)(end + side);
            }
            edges[i] = (Edge){ends[0], ends[1]};
        }
        ok = builder_edges(batch->builder, edges, batch->weights + first,
                           batch->has_times ? batch->times + first : nullptr, count);
    }
    *batch->unguarded = unguarded;
}

/* Empties a batch that the builder has finished with. Looking names up is the slowest stage of
 * reading, so the guard sees the new ones here, on the parser's thread. */
static void take_back(Reader *reader, NamedBatch *batch)
{
    if (!batch)
        return;
    for (const uint32_t *end = batch->new_ends; end < batch->new_ends + batch->new_count; end++) {
        Text name = name_of_end(batch, *end);
        Flaw flaw = flaw_of_id(name);
        bool is_first = flaw != FLAW_COUNT && !reader->guard.sightings[flaw].count;
        guard_note(&reader->guard, flaw, name, is_first ? line_of_edge(batch, *end / 2) : 0);
    }
    batch->count = batch->run_count = batch->new_count = 0;
    batch->has_times = false;
    buffer_clear(&batch->names);
}

bool reader_flush(Reader *reader)
{
    if (reader->batch || reader->handed_batch)
        builder_wait(reader->builder);
    if (reader->batch)
        give_edges(reader->batch);
    take_back(reader, reader->handed_batch);
    take_back(reader, reader->batch);
    return !job_stopped(reader->job);
}

static NamedBatch *open_batch(Reader *reader, uint64_t line)
{
    NamedBatch *batch = reader->batch;
    if (!batch) {
        batch = reader->batch = allocate(reader->job, 1, sizeof *batch);
        if (!batch)
            return nullptr;
        /* Field by field, so that a short file touches little of it. */
        batch->builder = reader->builder;
        batch->unguarded = &reader->collection->unguarded;
        batch->names = (Buffer){};
        batch->new_count = 0;
        take_back(reader, batch);
    }
    batch->run_count -=
        batch->run_count && batch->runs[batch->run_count - 1].first_edge == batch->count;
    batch->runs[batch->run_count++] = (LineRun){batch->count, line};
    return batch;
}

NamedBatch *reader_open_batch(Reader *reader, size_t bytes)
{
    NamedBatch *batch = open_batch(reader, reader->scanner.lines_passed + 1);
    return batch && buffer_reserve(&batch->names, bytes, reader->job) ? batch : nullptr;
}

bool reader_close_batch(Reader *reader)
{
    NamedBatch *batch = reader->batch;
    if (!batch_is_full(batch))
        return true;
    builder_defer(reader->builder, give_edges, batch);
    reader->batch = reader->handed_batch;
    reader->handed_batch = batch;
    take_back(reader, reader->batch);
    return !job_stopped(reader->job);
}

bool reader_tie(Reader *reader, Text u, Text w, double weight, Moment time)
{
    Text ends[] = {trim_name(u), trim_name(w)};
    if (!ends[0].length || !ends[1].length) {
        reader_count(reader, &reader->missing_ends);
        return true;
    }
    NamedBatch *batch = open_batch(reader, reader->scanner.line);
    if (!batch)
        return false;
    for (size_t i = 0; i < 2; i++) {
        if (!reader_append_name(reader, &batch->names, ends[i]))
            return false;
        batch->name_ends[2 * batch->count + i] = (uint32_t)batch->names.length;
    }
    batch->has_times |= !isnan(time.value);
    batch->times[batch->count] = time;
    batch->weights[batch->count++] = weight;
    return reader_close_batch(reader);
}

uint64_t arc_asymmetry(uint32_t from, uint32_t to, double weight)
{
    uint64_t weight_bits = 0;
    memcpy(&weight_bits, &weight, sizeof weight_bits);
    Random hash = random_stream((uint64_t)MIN(from, to) << 32 | MAX(from, to), weight_bits);
    return from == to ? 0 : from < to ? hash.state : -hash.state;
}

bool reader_arc(Reader *reader, Handle from, Handle to, double weight)
{
    Arcs *arcs = &reader->arcs;
    arcs->count += from != to;
    arcs->asymmetry += arc_asymmetry(from, to, weight);
    if (!builder_wants_weights(reader->builder))
        return builder_edge(reader->builder, from, to, weight);
    if (!RESERVE(reader->job, arcs->edges, arcs->edge_capacity, arcs->held + 1) ||
        !RESERVE(reader->job, arcs->weights, arcs->weight_capacity, arcs->held + 1))
        return false;
    arcs->edges[arcs->held] = (Edge){from, to};
    arcs->weights[arcs->held++] = weight;
    return true;
}

bool reader_end_arcs(Reader *reader, bool *is_symmetric)
{
    Arcs *arcs = &reader->arcs;
    bool is_mirrored = arcs->asymmetry == 0;
    if (is_symmetric)
        *is_symmetric = is_mirrored;
    reader->mirrored += is_mirrored && !arcs->held ? arcs->count / 2 : 0;
    size_t kept = 0;
    for (size_t i = 0; i < arcs->held; i++)
        if (!is_mirrored || arcs->edges[i].u <= arcs->edges[i].w) {
            arcs->edges[kept] = arcs->edges[i];
            arcs->weights[kept++] = arcs->weights[i];
        }
    bool ok = !kept || builder_edges(reader->builder, arcs->edges, arcs->weights, nullptr, kept);
    free(arcs->edges);
    free(arcs->weights);
    *arcs = (Arcs){};
    return ok;
}

static bool report_weights(Reader *reader)
{
    return (!reader->has_weights ||
            reader_report(reader, reader->missing_weights, "a record without a weight counts 1")) &&
           reader_report(reader, reader->doubtful_weights,
                         "the comma in a weight such as 1,234 is taken as a decimal comma");
}

static bool report_flaws(Reader *reader)
{
    bool ok = true;
    for (Flaw flaw = 0; ok && flaw < FLAW_COUNT; flaw++) {
        const Sighting *seen = &reader->guard.sightings[flaw];
        ok = !guard_must_report(&reader->guard, flaw) ||
             reader_caution(reader, seen->first_line, "%s'%s'%s (%s in all)",
                            FLAW_WORDINGS[flaw].before, seen->first.text, FLAW_WORDINGS[flaw].after,
                            grouped(seen->count).text);
    }
    return ok;
}

bool reader_finish(Reader *reader)
{
    const Scanner *scanner = &reader->scanner;
    return reader_flush(reader) && reader_end_arcs(reader, nullptr) && report_flaws(reader) &&
           (!scanner->guess_line ||
            reader_caution(
                reader, scanner->guess_line,
                "not UTF-8, so read as Windows-1252: '%s'; if that is wrong, use --encoding",
                scanner->guess_text.text)) &&
           reader_report(reader, reader->missing_ends, "skipped a record with one end missing") &&
           (!reader->options->lens[LENS_MIN_WEIGHT] || report_weights(reader));
}
