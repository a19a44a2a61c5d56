#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

namespace st26 {

/// A vector whose copies share their elements in blocks: a copy costs one pointer a block, and changing an
/// element copies one block. Copies may be read and changed on different threads.
template <class T>
class SharedVector {
public:
    SharedVector() = default;
    explicit SharedVector(std::vector<T> values) { rebuildFrom(0, std::move(values)); }

    int size() const { return size_; }
    bool empty() const { return size_ == 0; }
    const T& operator[](int index) const { return (*blocks_[index / blockSize])[index % blockSize]; }

    std::vector<T> slice(int begin, int end) const
    {
        std::vector<T> values;
        values.reserve(end - begin);
        for (int i = begin; i < end; ++i)
            values.push_back((*this)[i]);
        return values;
    }

    /// Sets many elements, given in ascending order, copying each block once.
    void assign(std::span<const std::pair<int, T>> changes)
    {
        std::shared_ptr<Block> copy;
        for (const auto& [index, value] : changes) {
            auto& block = blocks_[index / blockSize];
            if (block != copy)
                block = copy = std::make_shared<Block>(*block);
            (*copy)[index % blockSize] = value;
        }
    }

    /// Replaces `count` elements from `at` by `values`. Costs time in proportion to what follows them.
    void splice(int at, int count, std::span<const T> values)
    {
        const int start = at / blockSize * blockSize;
        std::vector<T> tail = slice(start, size_);
        const auto place = tail.erase(tail.begin() + (at - start), tail.begin() + (at - start + count));
        tail.insert(place, values.begin(), values.end());
        rebuildFrom(start, std::move(tail));
    }

    /// The indexes, among those both have, at which `other` holds a different element.
    std::vector<int> differences(const SharedVector& other) const
    {
        std::vector<int> indexes;
        const int common = std::min(size_, other.size_);
        for (int start = 0; start < common; start += blockSize) {
            if (blocks_[start / blockSize] == other.blocks_[start / blockSize])
                continue;
            for (int i = start; i < std::min(start + blockSize, common); ++i) {
                if (!(*this)[i].identical(other[i]))
                    indexes.push_back(i);
            }
        }
        return indexes;
    }

private:
    using Block = std::vector<T>;
    static constexpr int blockSize = 512;

    void rebuildFrom(int start, std::vector<T> tail)
    {
        blocks_.resize(start / blockSize);
        size_ = start + static_cast<int>(tail.size());
        for (auto from = tail.begin(); from != tail.end();) {
            const auto to = from + std::min<std::ptrdiff_t>(blockSize, tail.end() - from);
            blocks_.push_back(std::make_shared<const Block>(std::move_iterator(from), std::move_iterator(to)));
            from = to;
        }
    }

    std::vector<std::shared_ptr<const Block>> blocks_;
    int size_ = 0;
};

} // namespace st26
