#include "core/io/digest.h"

#include "core/io/files.h"
#include <QByteArray>
#include <openssl/evp.h>

namespace st26 {

// OpenSSL uses the processor's SHA instructions; QCryptographicHash would take longer than parsing the file.
Digester::Digester() : context_(EVP_MD_CTX_new(), EVP_MD_CTX_free)
{
    if (!context_ || EVP_DigestInit_ex(context_.get(), EVP_sha256(), nullptr) != 1)
        throw std::bad_alloc();
}

void Digester::add(std::string_view bytes)
{
    EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size());
    size_ += std::ssize(bytes);
}

FileDigest Digester::finish()
{
    QByteArray hash(EVP_MD_CTX_get_size(context_.get()), '\0');
    EVP_DigestFinal_ex(context_.get(), reinterpret_cast<unsigned char*>(hash.data()), nullptr);
    return {size_, hash.toHex().toStdString()};
}

FileDigest digestOf(std::string_view bytes)
{
    Digester digester;
    digester.add(bytes);
    return digester.finish();
}

FileDigest digestOfFile(const QString& path)
{
    QFile file(path);
    openForReading(file);
    Digester digester;
    for (std::string block; !(block = readBlock(file, 1 << 20)).empty();)
        digester.add(block);
    return digester.finish();
}

} // namespace st26
