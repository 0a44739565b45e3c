#include "lisp/stepper/link_routes.hpp"

#include <cmath>
#include <limits>

namespace l65 {
namespace {

using Point = ShownCode::Point;

// A straight path, and the stretches of it that lines have taken.
class Track {
public:
    bool is_free(float from, float to, std::size_t binder) const {
        return std::ranges::none_of(taken_,
                                    [&](const Stretch& it) { return it.binder != binder && it.meets(from, to); });
    }

    bool leads_to(std::size_t binder) const { return std::ranges::count(taken_, binder, &Stretch::binder) != 0; }

    void take(float from, float to, std::size_t binder) {
        auto own = std::ranges::find(taken_, binder, &Stretch::binder);
        if (own == taken_.end()) own = taken_.insert(own, {from, from, binder});
        *own = {std::min({own->low, from, to}), std::max({own->high, from, to}), binder};
    }

private:
    struct Stretch {
        float low;
        float high;
        std::size_t binder;

        bool meets(float from, float to) const { return std::min(from, to) <= high && low <= std::max(from, to); }
    };
    std::vector<Stretch> taken_;
};

class Router {
public:
    explicit Router(const ShownCode& shown)
        : shown_(shown), across_(shown.row_starts.size() + 1), down_(2 * (shown.columns + spare_columns)) {
        const std::string& text = shown.code.text;
        for (const std::size_t start : shown.row_starts) {
            const std::size_t end = std::min(text.find('\n', start), text.size());
            text_of_row_.emplace_back(shown.point_at(std::min(text.find_first_not_of(' ', start), end)).x,
                                      shown.point_at(end).x);
        }
    }

    Point middle_of(const ShownCode::Name& name) const {
        const Point start = shown_.point_at(name.span.begin);
        return {(start.x + shown_.point_at(name.span.end).x) / 2, start.y + 0.5F};
    }

    std::vector<Point> route(Point use, std::size_t binder) {
        constexpr float half_a_letter = 0.36F;
        const Point end = middle_of(shown_.names[binder]);
        // Each leaves its row on the side that faces the other, or else below.
        const float use_side = use.y > end.y ? -1 : 1;
        const float end_side = end.y > use.y ? -1 : 1;
        const auto first_gap = std::size_t(use.y + use_side / 2);
        const auto last_gap = std::size_t(end.y + end_side / 2);
        std::vector<Point> points{{use.x, use.y + use_side * half_a_letter}};
        const auto go_across = [&](std::size_t gap, float to) {
            const float from = points.back().x;
            if (from == to) return;
            const float y = take_lane(gap, from, to, binder);
            points.insert(points.end(), {{from, y}, {to, y}});
        };
        if (first_gap != last_gap) go_across(first_gap, take_column(first_gap, last_gap, use.x, end.x, binder));
        go_across(last_gap, end.x);
        points.push_back({end.x, end.y + end_side * half_a_letter});
        return points;
    }

private:
    static constexpr int spare_columns = 4;
    static constexpr std::array lane_offsets{0.0F, -0.13F, 0.13F};

    float take_lane(std::size_t gap, float from, float to, std::size_t binder) {
        auto& lanes = across_[gap];
        const auto fitness = [&](const Track& lane) {
            return std::pair(lane.is_free(from, to, binder), lane.leads_to(binder));
        };
        const auto lane = std::ranges::max_element(lanes, {}, fitness);
        lane->take(from, to, binder);
        return float(gap) + lane_offsets.at(lane - lanes.begin());
    }

    // There is a track at every half column. The best is the one with the shortest way round the rows in between.
    float take_column(std::size_t first_gap, std::size_t last_gap, float from, float to, std::size_t binder) {
        constexpr float for_joining = -12;
        constexpr float for_leaving_the_pane = 40;
        constexpr float for_crowding = 1000;
        const auto [top, bottom] = std::minmax(first_gap, last_gap);
        float left = std::numeric_limits<float>::max();
        float right = 0;
        for (std::size_t row = top; row < bottom; ++row) {
            left = std::min(left, text_of_row_[row].first);
            right = std::max(right, text_of_row_[row].second);
        }
        std::pair best(std::numeric_limits<float>::max(), down_.size() - 1);
        for (std::size_t index = 0; index < down_.size(); ++index) {
            const float x = float(index) / 2;
            if (x >= left && x <= right) continue;
            float cost = 1.01F * std::abs(x - from) + std::abs(x - to);  // of equals, the nearest to the use
            if (x > float(shown_.columns)) cost += for_leaving_the_pane;
            if (cost + for_joining >= best.first) continue;
            if (down_[index].leads_to(binder)) cost += for_joining;
            if (!down_[index].is_free(float(top), float(bottom), binder)) cost += for_crowding;
            best = std::min(best, {cost, index});
        }
        down_[best.second].take(float(top), float(bottom), binder);
        return float(best.second) / 2;
    }

    const ShownCode& shown_;
    std::vector<std::pair<float, float>> text_of_row_;            // where it starts and ends
    std::vector<std::array<Track, lane_offsets.size()>> across_;  // by the row that they are above
    std::vector<Track> down_;
};

}  // namespace

void route_links(ShownCode& shown) {
    Router router(shown);
    std::multimap<float, std::pair<Point, ShownCode::Link*>> by_height;  // short lines have the first choice
    for (ShownCode::Name& name : shown.names) {
        for (ShownCode::Link& link : name.links) {
            const Point use = router.middle_of(name);
            by_height.emplace(std::abs(use.y - router.middle_of(shown.names[link.binder]).y), std::pair(use, &link));
        }
    }
    for (const auto& [height, line] : by_height) line.second->route = router.route(line.first, line.second->binder);
}

}  // namespace l65
