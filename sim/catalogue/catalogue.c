#include "catalogue/catalogue.h"

#include "base/names.h"

const MapperInfo *catalogue_find(const char *name, const char **implied_options, Error *error) {
    NearestName nearest = {.typed = name};
    for (size_t i = 0; i < catalogue_mapper_count; i++) {
        const MapperInfo *mapper = &catalogue_mappers[i];
        if (names_equal(name, mapper->name)) {
            *implied_options = "";
            return mapper;
        }
        nearest_offer(&nearest, mapper->name);
        for (size_t j = 0; j < mapper->alias_count; j++) {
            if (names_equal(name, mapper->aliases[j].name)) {
                *implied_options = mapper->aliases[j].options;
                return mapper;
            }
            nearest_offer(&nearest, mapper->aliases[j].name);
        }
    }
    error_set(error, "unknown mapper '%.60s'", name);
    if (!nearest_suggest(&nearest, error)) {
        error_append(error, "; `cartcore list` names them all");
    }
    return NULL;
}
