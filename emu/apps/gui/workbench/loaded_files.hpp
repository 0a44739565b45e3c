// The Lisp files that have been loaded, and which of them to load again.
#pragma once

#include "host/host_device.hpp"

namespace l65 {

class LoadedFiles {
public:
    using Paths = std::vector<std::filesystem::path>;

    // Returns the file that the event tells of, if it does.
    std::optional<std::filesystem::path> note(const HostEvent& event);

    // Those that no other file loaded, in order.
    const Paths& outermost() const { return outermost_; }
    // What brings these changes in: the outermost file of each, after any that `require` would pass over.
    // With no changes, the outermost file that was loaded last.
    Paths to_reload(const Paths& changed) const;

private:
    struct Nested {
        std::filesystem::path path, outermost;
        bool required = false;
    };

    Paths outermost_;
    std::filesystem::path latest_;
    std::vector<Nested> nested_;
};

}  // namespace l65
