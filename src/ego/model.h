/* What counts as a social context. Each model is a row of MODELS. */
#ifndef EGOSCOPE_EGO_MODEL_H
#define EGOSCOPE_EGO_MODEL_H

#include "kernel/groups.h"
#include "kernel/workspace.h"

typedef enum { MODEL_TRUSS, MODEL_CORE, MODEL_COMPONENT, MODEL_COUNT } Model;

typedef struct Ego Ego;

typedef struct {
    uint32_t least_k;
    const char *needs; /* what a graph lacks if no vertex scores at any k */
    /* Gives the workspace's ego-network its levels, each with its score. */
    bool (*score)(Workspace *space);
    bool (*contexts)(const Ego *ego, uint32_t k, Groups *contexts, Job *job);
} ModelRules;

/* By Model. The names end with null. */
extern const char *const MODEL_NAMES[];
extern const ModelRules MODELS[MODEL_COUNT];

static inline uint32_t model_least_k(Model model)
{
    return MODELS[model].least_k;
}

/* A top-r question. */
typedef struct {
    Model model;
    uint32_t k;
    uint32_t r;
    uint32_t attribute;        /* the one that describes contexts, counted from 1; 0 for none */
    bool colours_by_attribute; /* in pictures, in place of colours by context */
} Query;

/* 0 if the model has none. */
static inline uint32_t k_below(Query query)
{
    return query.k > model_least_k(query.model) ? query.k - 1 : 0;
}

#define DEFAULT_QUERY ((Query){.model = MODEL_TRUSS, .k = 3, .r = 100})

#endif
