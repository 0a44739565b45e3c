#include "debug/follower.hpp"

namespace l65 {

void Followers::add(Follower& follower) {
    followers_.push_back(&follower);
    set_marks(follower);
}

void Followers::on_mark() {
    for (Follower* follower : followers_) {
        follower->observe(machine_);
        if (follower->wants_other_marks()) set_marks(*follower);
    }
}

void Followers::set_marks(Follower& follower) {
    std::vector<Location> marks;
    follower.add_marks(machine_, marks);
    for (const Location mark : marks) machine_.set_mark_at(mark);
}

}  // namespace l65
